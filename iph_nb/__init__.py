"""Multi-state models with time-varying rates, fitted to panel data.

The names below, with `iph_nb.plots` and `iph_nb.widgets`, are the public interface.
"""

__version__ = "0.1.0"

from .bridges import impute, sample_bridges
from .clocks import Clock, Gompertz, Homogeneous, Weibull
from .comparison import compare
from .complete_fit import fit_complete
from .core import ConvergenceWarning, DataError, DataWarning
from .datasets import load_cav, load_psor
from .distribution import IPH
from .goodness import goodness_of_fit
from .history import subject_occupancy, subject_transitions
from .kolmogorov import ks_test
from .likelihood import loglik
from .mle import fit_mle
from .more_clocks import Loglogistic, Lognormal, Pareto, Piecewise
from .panel import Panel
from .paths import Paths
from .prediction import absorption_probabilities, first_passage, hazard, occupancy, remaining_life, survival, time_in_states
from .reading import read_panel
from .replicates import simulation_study
from .resampling import bootstrap
from .results import Fit
from .sem import fit_sem, iterate_sem
from .sem_ga import fit_sem_ga, iterate_sem_ga
from .shares import prevalence
from .simulation import observe, simulate
from .wide import from_wide

__all__ = [
    "Clock",
    "ConvergenceWarning",
    "DataError",
    "DataWarning",
    "Fit",
    "Gompertz",
    "Homogeneous",
    "IPH",
    "Loglogistic",
    "Lognormal",
    "Panel",
    "Pareto",
    "Paths",
    "Piecewise",
    "Weibull",
    "absorption_probabilities",
    "bootstrap",
    "compare",
    "first_passage",
    "fit_complete",
    "fit_mle",
    "fit_sem",
    "fit_sem_ga",
    "from_wide",
    "goodness_of_fit",
    "hazard",
    "impute",
    "iterate_sem",
    "iterate_sem_ga",
    "ks_test",
    "load_cav",
    "load_psor",
    "loglik",
    "observe",
    "occupancy",
    "prevalence",
    "read_panel",
    "remaining_life",
    "sample_bridges",
    "simulate",
    "simulation_study",
    "subject_occupancy",
    "subject_transitions",
    "survival",
    "time_in_states",
]
