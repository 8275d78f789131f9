"""Multi-state models with time-varying rates, fitted to panel data.

The names below, with `iph_nb.plots` and `iph_nb.widgets`, are the public interface.
"""

__version__ = "0.1.0"

from .core import ConvergenceWarning, DataError, DataWarning
from .datasets import load_cav, load_psor
from .panel import Panel

__all__ = [
    "ConvergenceWarning",
    "DataError",
    "DataWarning",
    "Panel",
    "load_cav",
    "load_psor",
]
