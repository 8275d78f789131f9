"""Interactive figures for the classroom."""

from .controls import Explorer, clock_widget, errors_widget, move_clocks_widget, visits_widget, bridges_widget, ascent_widget, sem_widget, outlook_widget

__all__ = [
    "Explorer",
    "ascent_widget",
    "bridges_widget",
    "clock_widget",
    "errors_widget",
    "move_clocks_widget",
    "outlook_widget",
    "sem_widget",
    "visits_widget",
]
