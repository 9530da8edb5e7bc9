"""The matrix: for a size of any series, the edge of each of its checks."""

from math import degrees, pi, radians, tan
from typing import NamedTuple

from tests.calc.sizing.printed import (
    COMBINATIONS,
    HYGUARDS,
    LIMITERS,
    LUFKIN,
    NO_CLASS,
    SHEAR_PINS,
    flender_torque,
    lufkin_kv,
    speed_range,
    table,
)

JUST_OVER = 1.0005


class Edge(NamedTuple):
    """Two duties, as changes to the neutral one, on either side of a check's limit."""

    check: str
    inside: dict
    outside: dict
    beyond: str = "fail"


def at_most(check, field, limit, beyond="fail", **rest):
    """Demand equal to capacity passes."""
    return Edge(check, {field: limit, **rest}, {field: limit * JUST_OVER, **rest}, beyond)


def at_least(check, field, limit, beyond="fail", **rest):
    return Edge(check, {field: limit, **rest}, {field: limit / JUST_OVER, **rest}, beyond)


def top_speed(check, limit, beyond="fail", torque=10, **rest):
    """One speed, and a range, which counts by its top."""
    speeds = limit, limit + 1
    yield Edge(check, *({"speed": top, "torque": torque, **rest} for top in speeds), beyond)
    yield Edge(check, *(speed_range(50, top, torque) | rest for top in speeds), beyond)


def temperatures(check, low, high, beyond="fail"):
    for limit, step in ((low, -0.1), (high, 0.1)):
        yield Edge(check, {"temperature": limit}, {"temperature": limit + step}, beyond)


def either_shaft(edge_at, check, limit, other, beyond="fail", **rest):
    yield edge_at(check, "shaft1", limit, beyond, shaft2=other, **rest)
    yield edge_at(check, "shaft2", limit, beyond, shaft1=other, **rest)


def unanswered(*names):
    """What the source is silent on is unknown as soon as the duty asks for it."""
    asks = {"gap": 2000, "angular": 0.1, "radial": 0.1, "axial": 0.1, "sid": True}
    asks |= {"fit": "shrink", "radial_force": 100, "axial_force": 100}
    return [Edge(name, {}, {name: asks[name]}, "unknown") for name in names]


def misalignments(limits, **rest):
    for name, limit in limits.items():
        yield at_most(name, name, limit, **rest)
    halves = {name: limits[name] / 2 for name in ("angular", "radial")}
    yield at_most("combined", "radial", halves.pop("radial"), "unknown", **halves, **rest)


def unlisted(*drivers):
    return [Edge("driver", {}, {"driver": driver}, "unknown") for driver in drivers]


NO_MACHINE = Edge("machine", {}, NO_CLASS, "unknown")
# No flexible coupling carries thrust or a wheel's load.
OUTSIDE_LOADS = [Edge(name, {name: 0}, {name: 100}) for name in ("radial_force", "axial_force")]


def lufkin(series, size, row):
    kv, rated, stock = lufkin_kv(series, size), 10 * row["torque"], row["bore_stock"]
    capacity = rated * kv[100]
    yield at_most("torque", "torque", capacity)
    # From a ratio of 3, Ks is 0.62 and the peak is held to 2 C.
    yield at_most("peak", "torque", 2 * 0.62 * capacity / 4, "unknown", peak_ratio=4)
    yield Edge(
        "peak", {"torque": rated, "peak_ratio": 2.99}, {"torque": rated, "peak_ratio": 3}, "unknown"
    )
    yield from top_speed("speed", row["speed_max"])
    if (last := max(kv)) < row["speed_max"]:
        yield from top_speed("kv", last, "unknown", torque=0.8 * rated)
        yield at_most("kv", "torque", 0.75 * rated, "unknown", speed=last + 1)
        yield at_most(
            "kv", "torque", 0.62 * 0.75 * rated / 2, "unknown", speed=last + 1, peak_ratio=4
        )
    yield from either_shaft(at_most, "bore", row["bore_keyed"], stock)
    yield from either_shaft(at_most, "bore", row["bore_shrink"], stock, fit="shrink")
    yield from either_shaft(at_least, "least-bore", stock, row["bore_keyed"], "unknown")
    if series == "afx":
        yield from either_shaft(at_most, "sid-bore", row["bore_sid"], stock, sid=True)
    else:
        yield Edge("sid", {}, {"sid": True})
    yield at_most("angular", "angular", 0.5)
    yield NO_MACHINE
    yield Edge("machine", {}, {"inertia": None}, "unknown")
    yield from unanswered("axial")
    yield from OUTSIDE_LOADS
    for angle, gap in ((0, row["E"]), (0.2, row["E"]), (0.2, 400)):
        offset = tan(radians(0.5 - angle)) * (gap + row["G"] / 2)
        yield at_most("radial", "radial", offset, "unknown", angular=angle, gap=gap)
        most = tan(radians(0.5 - angle)) * (gap + 2 * row["G"])
        sure = {"radial": offset, "angular": angle, "gap": gap}
        yield Edge("radial", sure, sure | {"radial": most}, "unknown")
        yield Edge("radial", sure, sure | {"radial": most * JUST_OVER})
    if row["E"] + 10 < 60:
        yield at_most("gap", "gap", row["E"] + 10, "unknown")


def acriflex(series, size, row):
    yield at_most("torque", "torque", row["torque"])
    yield at_most("peak", "torque", row["torque"] / 2, "unknown", peak_ratio=2)
    yield from top_speed("speed", row["speed_max"])
    yield from either_shaft(at_most, "bore", row["bore_max"], 20)
    limits = table("av-misalignment")[size]
    yield from misalignments({name: limits[name] for name in ("angular", "radial", "axial")})
    yield from temperatures("temperature", -20, 80)
    yield at_most("starts", "starts", 40)
    yield Edge("gap", {}, {"gap": 1}, "unknown")
    yield Edge("gap", {}, {"gap": 59.9}, "unknown")
    yield Edge("gap", {}, {"gap": 60})
    yield NO_MACHINE
    yield from unlisted("turbine", "hydraulic")
    yield from unanswered("sid", "fit")
    yield from OUTSIDE_LOADS


def flender(series, size, row):
    rated = flender_torque(size, 100)
    yield at_most("torque", "torque", rated)
    yield at_most("peak", "torque", 3 * rated / 4, peak_ratio=4)
    printed = {float(speed): size in cells for speed, cells in table("n-eupex-power").items()}
    last = max(speed for speed in printed if printed[speed])
    blank = [speed for speed in printed if speed > last]
    yield from top_speed("speed", last, "unknown" if blank else "fail")
    if blank:
        yield Edge("speed", {"speed": last}, {"speed": blank[0] - 1}, "unknown")
        yield Edge("speed", {"speed": last}, {"speed": blank[0]})
    yield from either_shaft(at_most, "bore", row["bore_proved"], 15, "unknown")
    # The next printed speed counts, and the angle is the offset over the outer diameter.
    for speed, printed_speed in (
        ({"speed": 250}, "250"),
        ({"speed": 251}, "500"),
        (speed_range(100, 251), "500"),
    ):
        if offset := table("n-eupex-misalignment")[printed_speed].get(size):
            limits = {"radial": offset, "angular": degrees(offset / int(size))}
            yield from misalignments(limits, **speed)
    yield from temperatures("temperature", -30, 80)
    yield at_most("starts", "starts", 120)
    # No f1 lies above 2.5.
    yield at_most("starts", "starts", 25, flender_load="S", driver="diesel", cylinders=2)
    yield NO_MACHINE
    yield at_most("gap", "gap", 10, "unknown")
    yield from unanswered("axial", "sid", "fit")
    yield from OUTSIDE_LOADS


def paulstra(series, size, row):
    yield at_most("torque", "torque", row["torque"])
    yield at_most("peak", "torque", row["torque"] / 2, "unknown", peak_ratio=2)
    yield from top_speed("speed", row["speed_proved"], "unknown")
    if "bore_proved" in row:
        yield from either_shaft(at_most, "bore", row["bore_proved"], 20, "unknown")
    yield at_most("starts", "starts", 120)
    yield NO_MACHINE
    yield from unlisted("hydraulic")
    yield at_most("gap", "gap", 10, "unknown")
    yield from unanswered("angular", "radial", "axial", "sid", "fit")
    yield from OUTSIDE_LOADS


def hyguard(series, size, row):
    capacity = 0.8 * row["torque_max"]
    yield at_most("torque", "torque", capacity / 1.5)
    yield at_most("release", "release_torque", capacity)
    yield at_most("release", "torque", capacity / 1.2 / 2, peak_ratio=2)
    yield at_least("range", "release_torque", row["torque_min"])
    element = row
    if series in COMBINATIONS:
        element = table(f"hyguard-{series.partition('-')[2]}")[size.partition("/")[2]]
        yield at_most("angular", "angular", COMBINATIONS[series])
        yield from renk_gaps(series, size, row)
    else:
        yield from unanswered("angular", "gap")
    yield from top_speed("speed", element["speed_max"])
    if series == "hyguard-b":
        yield at_most("bearing", "radial_force", 1.2 * row["d1"] ** 2)
    elif series == "hyguard-bn":
        yield at_most("bearing", "radial_force", 0.9 * row["D"] * row["d2"])
    else:
        yield from unanswered("radial_force")
    yield from hyguard_shafts(series, row)
    # Below 0 °C the missing KT diagram applies.
    yield Edge("temperature", {"temperature": 70}, {"temperature": 70.1})
    yield Edge("temperature", {"temperature": 0}, {"temperature": -0.1}, "unknown")
    yield Edge("temperature", {"temperature": 0}, {"temperature": -30}, "unknown")
    yield Edge("temperature", {"temperature": 0}, {"temperature": -30.1})
    yield from unlisted("turbine", "hydraulic")
    yield from unanswered("radial", "axial", "sid", "axial_force")


def renk_gaps(series, size, row):
    """From 2 mm under the shortest arrangement's gap to 10 mm over the longest's."""
    if series == "sbblk":
        taken = float(row["spacer_i"].split()[-1])
        yield Edge("gap", {"gap": taken + 0.1}, {"gap": taken}, "unknown")
        return
    longest = row["E1"] if series in ("sbbk", "sblk-bwl") else row["E"]
    if series == "sbk-bw":
        longest = table("sbk-bw-iii")[size]["E4"]
        yield at_least("gap", "gap", table("sbk-bw-ii")[size]["E2"] - 2, "unknown")
    yield at_least("gap", "gap", row["E"] - 2, "unknown")
    yield at_most("gap", "gap", longest + 10, "unknown")


def hyguard_shafts(series, row):
    if series in ("hyguard-bn", "hyguard-bwn"):
        yield at_most("bore", "shaft1", row["d1_max"], shaft2=999)
        yield at_least("bore", "shaft1", row["d1_min"], shaft2=999)
        yield from unanswered("fit")
    elif series in COMBINATIONS and series.endswith("bwl"):
        yield from either_shaft(at_most, "bore", row["bore_max"], row["bore_min"])
        yield from either_shaft(at_least, "least-bore", row["bore_min"], row["bore_max"])
    elif series != "hyguard-bwl":
        seat = {"shaft1": row["d1"], "fit": "shrink"}
        yield at_most("bore", "shaft1", row["d1"], fit="shrink")
        yield at_least("bore", "shaft1", row["d1"], "unknown", fit="shrink")
        yield Edge("sleeve", seat, seat | {"fit": "keyed"})
        if series in COMBINATIONS:
            yield at_most("hub-bore", "shaft2", row["bore_max"], **seat)
            yield at_least("least-bore", "shaft2", row["bore_min"], **seat)


def shear_pin(series, size, row):
    rated = 9550 * row["rating"]
    yield at_most("torque", "torque", rated)
    yield at_most("peak", "torque", 1.5 * rated / 2, peak_ratio=2)
    yield at_most("release", "release_torque", 2.5 * rated)
    # The pins must hold the driver's peak of 2 × 955 Nm, not only the absorbed one.
    loads = {"torque": None, "power": 10, "absorbed_power": 5, "peak_ratio": 2}
    yield Edge("early", {"release_torque": 1911, **loads}, {"release_torque": 1910, **loads})
    yield from top_speed("speed", row["speed_max"])
    yield from either_shaft(at_most, "bore-d1", row["d1_max"], row["d2_max"])
    yield from either_shaft(at_most, "bore-d2", row["d2_max"], row["d1_max"])
    yield from either_shaft(at_least, "least-bore", row["bore_min"], row["d2_max"])
    yield NO_MACHINE
    yield from renk_gaps(series, size, row)
    yield from unanswered("angular", "radial", "axial", "sid", "radial_force", "axial_force")


def torloc(series, size, row):
    yield at_most("torque", "torque", row["torque"] / 2, peak_ratio=2)
    yield at_most("axial_force", "axial_force", row["force_3"])
    yield at_most("bore", "shaft1", row["d1"])
    yield at_least("bore", "shaft1", row["d1"])
    yield from unanswered("gap", "angular", "radial", "axial", "sid", "radial_force")


MAKERS_EDGES = {
    **dict.fromkeys(LUFKIN, lufkin),
    "av": acriflex,
    "n-eupex": flender,
    "paulstra": paulstra,
    **dict.fromkeys(HYGUARDS, hyguard),
    **dict.fromkeys(SHEAR_PINS, shear_pin),
    "torloc-sp": torloc,
}


def room_edges(series, size, row):
    if series == "paulstra":
        yield Edge("diameter", {}, {"max_diameter": 5000}, "unknown")
    else:
        column = "D" if series == "av" else next((c for c in ("A1", "A", "d3") if c in row), "size")
        yield at_least("diameter", "max_diameter", row[column])


def drive_edges(series, size, row):
    """Our own checks, which never fail."""
    # They hold against the highest torque stated.
    highest = "release_torque" if series in LIMITERS else "torque"
    shear = 0.577 * 500 * pi * 40**3 / 16_000
    yield from either_of(at_most("shaft", highest, shear, "unknown", shaft1=40, shaft2=60))
    yield at_most("shaft", highest, shear * 1.4, "unknown", shaft1=40, shaft_yield=700)
    if series not in LIMITERS:
        yield at_most("shaft", "torque", shear / 2, "unknown", shaft1=40, peak_ratio=2)
    if series != "torloc-sp":
        yield from key_edges(series, row, highest)
    if series in (*LUFKIN, "n-eupex", "paulstra", "sbblk"):
        critical = 1.22e8 * 40 / 2000**2
        yield from top_speed("whirl", critical / 2, "unknown", shaft1=40, shaft2=60, gap=2000)
        yield Edge("whirl", {"gap": 2000, "shaft1": 40}, {"gap": 2000}, "unknown")
        yield Edge("whirl", {"gap": 10}, {"gap": 2000}, "unknown")
    yield Edge("hazardous-area", {"hazardous_area": False}, {"hazardous_area": True}, "unknown")
    if series not in ("av", "n-eupex", *HYGUARDS):
        yield from temperatures("ambient", -20, 70, "unknown")
    same_gear = {"sbk-bw": "sbbk", "sblk-bwl": "sbblk"}.get(series)
    if gear := same_gear and table(same_gear).get(size.partition("/")[0]):
        yield from top_speed("gear-speed", gear["speed_max"], "unknown")
    if series in LIMITERS:
        # The neutral motor is rated at 10 Nm.
        yield at_least("start", "release_torque", 16, "unknown")
        yield at_least("start", "release_torque", 25, "unknown", start_ratio=2.5)
        yield at_least("start", "release_torque", 13, "unknown", start_ratio=1.3)
        low = {"release_torque": 12}
        yield Edge("start", low | {"driver": "turbine"}, low, "unknown")
    if series != "torloc-sp":
        yield from torsion_edges(series, row)
    motor = {"torque": None, "power": 15, "speed": 1460}
    yield Edge("input", {"frame": "160L", **motor}, {"frame": "usual", **motor}, "unknown")


def either_of(edge):
    """The edge, and the same with its shafts swapped."""
    swap = {"shaft1": "shaft2", "shaft2": "shaft1"}
    inside, outside = ({swap.get(k, k): v for k, v in side.items()} for side in edge[1:3])
    return edge, edge._replace(inside=inside, outside=outside)


def key_edges(series, row, highest):
    """A 60 mm shaft has an 18 × 11 key, 7 mm deep in the shaft, so a flank of 4 mm."""
    length = 1.3 * 60
    if series in LUFKIN:
        length = min(length, row["G"])
    elif series == "av":
        length = min(length, row["L"] / 2)
    elif series in (*COMBINATIONS, *SHEAR_PINS):
        length = min(length, row["D"])
    carried = 0.9 * 200 * 60 * 4 * length / 2000
    shafts = {"shaft1": 60, "shaft2": 80, "key_yield": 200}
    yield from either_of(at_most("key", highest, carried, "unknown", **shafts))
    yield at_most("key", highest, 1.5 * carried, "unknown", key_count=2, **shafts)
    steel = 250 if series in ("av", "n-eupex") else 600
    yield at_most("key", highest, carried * steel / 200, "unknown", **shafts | {"key_yield": 600})
    overloaded = {highest: 2 * carried, **shafts}
    yield Edge("key", {"fit": "shrink", **overloaded}, overloaded, "unknown")


def torsion_edges(series, row):
    smooth = {"machine": "centrifugal-pump", "torque": None, "power": 30, "speed": 1450}
    engine = smooth | {"driver": "diesel", "cylinders": 6}
    if series in ("av", "n-eupex", "paulstra"):
        yield Edge("torsion", engine, engine | {"power": 30.01}, "unknown")
    else:
        yield Edge("torsion", smooth, engine, "unknown")
    for machine in ("piston-compressor", "pump"):
        pulsing = smooth | {"machine": machine}
        if row.get("elasticity") == "high":
            yield Edge(
                "torsion", pulsing, pulsing | {"driver": "petrol", "cylinders": 4}, "unknown"
            )
        else:
            yield Edge("torsion", smooth, pulsing, "unknown")
            small = pulsing | {"power": 7.5}
            if series in ("av", "n-eupex", "paulstra"):
                yield Edge("torsion", small, pulsing | {"power": 7.51}, "unknown")
                yield Edge("torsion", small, small | {"driver": "diesel 1 cyl"}, "unknown")
            else:
                yield Edge("torsion", smooth, small, "unknown")


def edges(series, size):
    row = table(series)[size]
    parts = (MAKERS_EDGES[series], room_edges, drive_edges)
    return [edge for part in parts for edge in part(series, size, row)]
