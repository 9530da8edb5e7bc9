"""Takes the place of `_colorize`, whose themes take a tenth of Python's start to build."""


class _Plain(str):
    def __getattr__(self, name: str) -> "_Plain":
        return self


def can_colorize(file: object = None) -> bool:
    return False


def get_theme(**options: object) -> _Plain:
    return _Plain()
