"""From a file or a table to a `Panel`."""

from .datasets import load_cav, load_psor
from .layouts import from_wide
from .panel import Panel
from .reading import read_panel

__all__ = [
    "Panel",
    "from_wide",
    "load_cav",
    "load_psor",
    "read_panel",
]
