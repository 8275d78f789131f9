"""The specification of a model, and likelihoods with their gradients."""

from .observed import loglik

__all__ = [
    "loglik",
]
