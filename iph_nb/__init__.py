"""Multi-state models with time-varying rates, fitted to panel data.

The names below, with `iph_nb.plots` and `iph_nb.widgets`, are the public interface.
"""

__version__ = "0.1.0"

from .clocks import Clock, Gompertz, Homogeneous, Weibull
from .core import ConvergenceWarning, DataError, DataWarning
from .datasets import load_cav, load_psor
from .distribution import IPH
from .more_clocks import Loglogistic, Lognormal, Pareto, Piecewise
from .panel import Panel
from .reading import read_panel
from .wide import from_wide

__all__ = [
    "Clock",
    "ConvergenceWarning",
    "DataError",
    "DataWarning",
    "Gompertz",
    "Homogeneous",
    "IPH",
    "Loglogistic",
    "Lognormal",
    "Panel",
    "Pareto",
    "Piecewise",
    "Weibull",
    "from_wide",
    "load_cav",
    "load_psor",
    "read_panel",
]
