"""Clocks, the jump process, its distribution and its propagators."""

from .clock_base import Clock
from .clock_families import Loglogistic, Lognormal, Pareto, Piecewise
from .clocks import Gompertz, Homogeneous, Weibull
from .distribution import IPH
from .splines import Spline

__all__ = [
    "Clock",
    "Gompertz",
    "Homogeneous",
    "IPH",
    "Loglogistic",
    "Lognormal",
    "Pareto",
    "Piecewise",
    "Spline",
    "Weibull",
]
