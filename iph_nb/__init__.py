"""Multi-state models with time-varying rates, fitted to panel data.

The names below, with those of `iph_nb.plots` and `iph_nb.widgets`, are the public interface.
"""

__version__ = "0.1.0"

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from . import _compat  # noqa: F401  (imported for its effects)
from . import data, diagnostics, fitting, likelihood, model, prediction, resampling, sampling
from .core import ConvergenceWarning, DataError, DataWarning
from .model import *  # noqa: F403
from .data import *  # noqa: F403
from .sampling import *  # noqa: F403
from .likelihood import *  # noqa: F403
from .fitting import *  # noqa: F403
from .prediction import *  # noqa: F403
from .resampling import *  # noqa: F403
from .diagnostics import *  # noqa: F403

__all__ = ["ConvergenceWarning", "DataError", "DataWarning"]
__all__ += model.__all__
__all__ += data.__all__
__all__ += sampling.__all__
__all__ += likelihood.__all__
__all__ += fitting.__all__
__all__ += prediction.__all__
__all__ += resampling.__all__
__all__ += diagnostics.__all__


def __getattr__(name: str) -> ModuleType:
    """Load a submodule when first touched: `plots` and `widgets` are slow to import."""
    if name.isidentifier() and find_spec(f"{__name__}.{name}"):
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
