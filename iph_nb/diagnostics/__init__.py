"""Comparing fits, and checking them against their data."""

from .comparison import compare
from .expected import prevalence
from .goodness import goodness_of_fit
from .kolmogorov import ks_test

__all__ = [
    "compare",
    "goodness_of_fit",
    "ks_test",
    "prevalence",
]
