"""What each piece of evidence adds to a column's score for a role, and which scores decide.

A column starts with its heading's score, from the rules in vocabulary.toml; that is 0 where the
heading is silent on the role. Its values then give one piece of evidence from the table below.
`evidence.py` and `scoring.py` say which, and `choosing.py` acts on the total:

    LIKELY (6) or more     The best such column is read.
    DOUBTFUL (4) or more   The user is asked, if the answer could change a size. A load, a speed or
                           poles are read meanwhile, unless the evidence only offers them.
    less                   The column is passed over.

Under a SURE heading (8 or more), values that are only unusual cost nothing.

Where few cells can be read in the role, there is no evidence. A heading under LIKELY then scores
0. A clearer one scores DOUBTFUL for a load or a speed, and otherwise LIKELY if its bad cells
deserve a warning, or else 0.
"""

from typing import NamedTuple

from calc.tools.plant.lists.tables.headings import DOUBTFUL, LIKELY

# The shares of a column's cells that make a piece of evidence.
SOME, HALF, MOST, FOUR_FIFTHS, NEARLY_ALL = 0.3, 0.5, 0.7, 0.8, 0.9
# The lead that the best column needs over one that contradicts it, or else the user is asked.
LEAD, LEAD_OVER_MORE_SEVERE = 1, 2


class Evidence(NamedTuple):
    """What a column's values do to its heading's score."""

    # The key of the message that the user is shown.
    reason: str = ""
    adds: float = 0
    # The score instead, where the heading is silent; and the score whatever the heading.
    alone: float | None = None
    sets: float | None = None
    # While in doubt, the column is offered in a question and not read.
    offered: bool = False
    refutes: bool = False

    def score(self, heading: float) -> float:
        """The total for a column whose heading scores so much.

        >>> MOTOR_SPEEDS.score(4), MOTOR_SPEEDS.score(0), HIGHEST_SPEED.score(7)
        (7, 6, 4)
        """
        if self.sets is not None:
            return self.sets
        return heading + self.adds if heading or self.alone is None else self.alone


def refuted(reason: str, *, worth_asking: bool) -> Evidence:
    """The evidence of values that are impossible for their rows. They are never read."""
    return Evidence(reason, sets=DOUBTFUL if worth_asking else 0, offered=True, refutes=True)


NOTHING = Evidence()
# Powers.
POWER_UNIT_IN_CELLS = Evidence("why.unit-in-cells", adds=4, alone=LIKELY + 1)
RATINGS_SOLD_ONLY_IN_KW = Evidence("why.ratings", adds=3)
RATINGS = Evidence("why.ratings", adds=1)
RATINGS_UNDER_A_UNIT = Evidence("why.ratings", adds=0.5)
POWERS_SUIT_FRAMES = Evidence("why.suits-frames", alone=LIKELY)
# RATINGS adds to these two. A voltage is the same all the way down.
GUESSED_POWER = Evidence(adds=DOUBTFUL, offered=True)
GUESSED_CONSTANT_POWER = Evidence(adds=DOUBTFUL - 0.5, offered=True)
# Torques and speeds.
UNIT_IN_CELLS = Evidence("why.unit-in-cells", adds=2, alone=LIKELY)
TORQUES_AGREE = Evidence("why.torque-agrees", adds=2)
PEAKS_POSSIBLE = Evidence("why.peak-possible")
MOTOR_SPEEDS = Evidence("why.motor-speeds", adds=3, alone=LIKELY)
MOTOR_SPEEDS_PERHAPS = Evidence("why.motor-speeds", adds=3, alone=DOUBTFUL)
HIGHEST_SPEED = Evidence("why.highest-speed", sets=DOUBTFUL)
TOO_SLOW = Evidence("why.too-slow", adds=-2)
STRAY_NUMBERS = Evidence(sets=0)
# Poles.
POLES_IN_CELLS = Evidence("why.unit-in-cells", adds=LIKELY)
POLES_AGREE_AND_FILL_GAPS = Evidence("why.poles-agree", adds=LIKELY)
POLES_AGREE = Evidence("why.poles-agree")
POLE_COUNTS = Evidence(adds=1, alone=0)
POLE_COUNTS_WITH_NO_HEADER = Evidence(alone=DOUBTFUL)
# Frames.
LETTERED_FRAMES = Evidence("why.frames", adds=3, alone=LIKELY)
FRAMES_SUIT_TORQUES = Evidence("why.frames-suit", adds=2, alone=DOUBTFUL)
UNUSUAL_FRAMES = Evidence("why.frames-differ", adds=-2)
# Shafts.
SHAFTS_MATCH_FRAMES = Evidence("why.as-frames", adds=3)
SHAFTS_ONLY_REPEAT_FRAMES = Evidence("why.as-frames", sets=0)
USUAL_SHAFTS = Evidence("why.carries", adds=2, alone=DOUBTFUL)
POSSIBLE_SHAFTS = Evidence("why.carries")
UNUSUAL_SHAFTS = Evidence("why.unusual-shafts", adds=-2)
UNUSUAL_SHAFTS_CLEARLY_HEADED = Evidence("why.unusual-shafts")
# Other figures and names.
OTHER_TEMPERATURE = Evidence("why.other-temperature", adds=-2)
DESIGNATIONS = Evidence("why.designations", adds=2, alone=LIKELY)
# What a tag gains for being codes, which makes it at least LIKELY, or for not counting the rows.
TAG_CODES, TAG_NOT_SERIAL = 3, 0.5
# What a clearly headed text gains if every cell names a machine, and less in proportion.
# Any other text in which SOME cells do so scores LIKELY, plus their share.
ALL_MACHINES = 4
