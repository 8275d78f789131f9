"""Time each widget's redrawing, at every corner of its controls.

A redraw is everything between a control's new value and the finished PNG. Times are CPU seconds, so
other work on the machine hardly matters. Each corner counts as the median of three redraws.
"""

import platform
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

import matplotlib
import pandas as pd

from iph_nb import widgets
from iph_nb.widgets.controls import corners


def cpu_seconds(job: Callable[[], object]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def measure(make: Callable[[], widgets.Explorer]) -> dict[str, float]:
    start = time.process_time()
    widget = make()
    opening = time.process_time() - start
    times = [median(cpu_seconds(widget.redraw) for _ in range(3)) for _ in corners(widget)]
    return {
        "corners": len(times),
        "to open": opening,
        "median redraw": median(times),
        "slowest corner": max(times),
    }


def main() -> None:
    names = [name for name in widgets.__all__ if name.endswith("_widget")]
    table = pd.DataFrame([measure(getattr(widgets, name)) for name in names], names)
    results = Path(__file__).parent / "results" / "widgets.csv"
    table.rename_axis("widget").to_csv(results, float_format="%.2f")
    print(f"CPU seconds on {platform.machine()}, with matplotlib {matplotlib.__version__}")
    print(table.to_string(float_format="{:.2f}".format))


if __name__ == "__main__":
    main()
