"""Plots of data, models, predictions and checks."""

from .data import plot_paths, plot_steps, plot_visits
from .decoded import plot_decoded
from .lifetimes import plot_density, plot_histogram, plot_kaplan_meier
from .models import plot_states, plot_trace
from .predictions import plot_hazard_ratios, plot_prevalence, plot_hazard, plot_occupancy, plot_survival
from .rates import plot_rates

__all__ = [
    "plot_decoded",
    "plot_density",
    "plot_hazard",
    "plot_hazard_ratios",
    "plot_histogram",
    "plot_kaplan_meier",
    "plot_occupancy",
    "plot_paths",
    "plot_prevalence",
    "plot_rates",
    "plot_states",
    "plot_steps",
    "plot_survival",
    "plot_trace",
    "plot_visits",
]
