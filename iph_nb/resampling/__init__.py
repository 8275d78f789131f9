"""Replicates in parallel: the bootstrap and simulation studies."""

from .bootstrapping import bootstrap
from .studies import simulation_study

__all__ = [
    "bootstrap",
    "simulation_study",
]
