"""Quantities that a model predicts, with limits, and the histories of subjects."""

from .contrasts import contrast
from .decoding import decode
from .history import subject_occupancy, subject_transitions
from .quantities import (
    absorption_probabilities,
    first_passage,
    hazard,
    occupancy,
    remaining_life,
    survival,
    time_in_states,
)
from .transitions import (
    expected_visits,
    next_state,
    sojourn_times,
    transition_probabilities,
    transition_rates,
)

__all__ = [
    "absorption_probabilities",
    "contrast",
    "decode",
    "expected_visits",
    "first_passage",
    "hazard",
    "next_state",
    "occupancy",
    "remaining_life",
    "sojourn_times",
    "subject_occupancy",
    "subject_transitions",
    "survival",
    "time_in_states",
    "transition_probabilities",
    "transition_rates",
]
