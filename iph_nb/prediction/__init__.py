"""Quantities that a model predicts, with limits, and the histories of subjects."""

from .history import subject_occupancy, subject_transitions
from .quantities import absorption_probabilities, first_passage, hazard, occupancy, remaining_life, survival, time_in_states

__all__ = [
    "absorption_probabilities",
    "first_passage",
    "hazard",
    "occupancy",
    "remaining_life",
    "subject_occupancy",
    "subject_transitions",
    "survival",
    "time_in_states",
]
