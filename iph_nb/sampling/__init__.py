"""Paths, simulation and Markov bridges."""

from .bridges import impute, sample_bridges
from .paths import Paths
from .simulation import observe, simulate

__all__ = [
    "Paths",
    "impute",
    "observe",
    "sample_bridges",
    "simulate",
]
