"""Runs as `sitecustomize`, before anything else is imported, to shorten the start."""

import gc

# A start makes no garbage. The bridge turns collection on after it.
gc.disable()
