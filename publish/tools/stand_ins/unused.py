"""Takes the place of a module that Pyodide or PyScript imports at start and no page ever uses."""


def __getattr__(name: str) -> object:
    if name.startswith("__"):
        raise AttributeError(name)
    # What Pyodide calls while it starts: there is no event loop to set up, and no package to list.
    if name in ("_initialize_event_loop", "init_loaded_packages"):
        return lambda: None

    def left_out(*arguments: object, **keywords: object) -> None:
        raise RuntimeError(f"{__name__}.{name} is left out of this runtime")

    return left_out
