"""The fitters, the uncertainty of their estimates, and `Fit`."""

from .complete_paths import fit_complete
from .lifetimes import fit_lifetimes
from .mle import fit_mle
from .pooling import pool
from .results import Fit
from .sem import fit_sem, iterate_sem
from .sem_ga import fit_sem_ga, iterate_sem_ga
from .storage import load_fit

__all__ = [
    "Fit",
    "fit_complete",
    "fit_lifetimes",
    "fit_mle",
    "fit_sem",
    "fit_sem_ga",
    "iterate_sem",
    "iterate_sem_ga",
    "load_fit",
    "pool",
]
