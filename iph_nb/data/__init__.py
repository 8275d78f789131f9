"""From a file or a table to a `Panel`."""

from .datasets import load_cav, load_psor
from .events import from_events
from .layouts import from_wide
from .panel import Panel
from .reading import read_panel
from .start_stop import from_intervals

__all__ = [
    "Panel",
    "from_events",
    "from_intervals",
    "from_wide",
    "load_cav",
    "load_psor",
    "read_panel",
]
