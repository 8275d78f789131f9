"""Fits 2,000 random studies, and writes the tally of the performance page.

    python benchmarks/robustness.py [--studies 2000] [--first 0] [--jobs 2] [--resume]

Each verdict is added to a log as it arrives, so `--resume` continues a run that was stopped.
Only a run of the default studies writes the tally. Exits with 1 if any fit breaks a promise.
"""

import argparse
import json
import multiprocessing
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Lock
from typing import Any, TextIO

import pandas as pd
from threadpoolctl import threadpool_limits

from iph_nb.resampling.verdicts import NEGLIGIBLE, broken_promises, verdict

STUDIES = 2000
# Most studies take under a second, and the hardest a minute. One that takes this long on the
# wall clock is stopped, and reported as hung.
SECONDS_ALLOWED = 600
TALLY = Path(__file__).parent / "results" / "robustness.csv"
MEASURES = ["converged", "warned", "misreported", "below truth", "below rival"]


def timed_verdict(seed: int) -> dict[str, Any]:
    began = time.process_time()
    with threadpool_limits(1):
        return verdict(seed) | {"seconds": time.process_time() - began}


def verdicts_of(seeds: Iterator[int], seconds: float) -> Iterator[dict[str, Any]]:
    """The verdicts, from a worker process that is replaced whenever it fails to answer."""
    while True:
        with multiprocessing.get_context("spawn").Pool(1) as worker:
            for seed in seeds:
                try:
                    yield worker.apply_async(timed_verdict, (seed,)).get(seconds)
                except multiprocessing.TimeoutError:
                    yield {"seed": seed, "outcome": "hung", "message": f"over {seconds:g} s"}
                    break
                except Exception as error:
                    yield {"seed": seed, "outcome": "crashed", "message": f"the check: {error!r}"}
            else:
                return


def run(seeds: list[int], log: TextIO, jobs: int, seconds: float) -> None:
    waiting, lock = iter(seeds), Lock()

    def work(_: int) -> None:
        for result in verdicts_of(waiting, seconds):
            with lock:
                print(json.dumps(result), file=log, flush=True)

    with ThreadPoolExecutor(jobs) as threads:
        try:
            list(threads.map(work, range(jobs)))
        finally:
            list(waiting)  # after an interrupt, leave the threads nothing more to start


def read_log(path: Path) -> pd.DataFrame:
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    columns = ["seed", "features", "outcome", "message", *MEASURES, "seconds"]
    return pd.DataFrame(rows, columns=columns).set_index("seed").sort_index()


def tally_of(runs: pd.DataFrame) -> pd.Series:
    warned = runs["warned"].eq(True)
    outcomes = {
        "were run": pd.Series(True, runs.index),
        "refused their data with a reason": runs["outcome"] == "refused",
        "converged": runs["converged"].eq(True),
        "gave a warning": warned,
        "warned and ended below the second optimiser": warned & (runs["below rival"] > NEGLIGIBLE),
    }
    counts = pd.DataFrame(outcomes).join(broken_promises(runs)).sum()
    return counts.rename_axis("fits that").rename("count")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--studies", type=int, default=STUDIES, help="how many to run")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="the cores to use")
    parser.add_argument("--seconds", type=float, default=SECONDS_ALLOWED, help="for each study")
    parser.add_argument("--resume", action="store_true", help="keep the verdicts in the log")
    default_log = Path(tempfile.gettempdir()) / "iph_nb_robustness.jsonl"
    parser.add_argument("--log", type=Path, default=default_log, help="a verdict on each line")
    options = parser.parse_args()

    seeds = range(options.first, options.first + options.studies)
    with options.log.open("a" if options.resume else "w", encoding="utf-8") as log:
        done = set(read_log(options.log).index)
        run([seed for seed in seeds if seed not in done], log, options.jobs, options.seconds)

    runs = read_log(options.log).loc[list(seeds)]
    tally = tally_of(runs)
    if seeds == range(STUDIES):
        tally.to_csv(TALLY)
    print(tally.to_string())
    print(f"{runs['seconds'].sum():.0f} s of processor time; the log is {options.log}")
    faulty = runs[broken_promises(runs).any(axis=1)]
    if len(faulty):
        sys.exit(faulty.to_string())


if __name__ == "__main__":
    main()
