"""Times the fitters beside R's msm, and writes the tables of the performance page.

Needs Rscript with the msm package (Debian: r-cran-msm). Exits with 1 if a target is missed.
"""

import resource
import shutil
import subprocess
import sys
import time
import tracemalloc
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
import pandas as pd
from workloads import ladder, misread, visits

import iph_nb as iph
from iph_nb.model.examples import CAV_ADJACENT, GOMPERTZ_STUDY

HERE = Path(__file__).parent
Job = Callable[[], Any]
# A shared machine's speed drifts, so msm and our jobs take turns, several times over.
ROUNDS, JOBS_PER_UNIT = 3, 5
# One round's factor of growth can be a third out, so it takes many to tell 10 from 12.
PLAIN_GROWTH_ROUNDS, WIDER_GROWTH_ROUNDS = 21, 7
ONWARD, ERRORS = [(1, 2), (1, 4), (2, 3), (2, 4), (3, 4)], [(1, 2), (2, 1), (2, 3), (3, 2)]


def msm(model: str, repeats: int) -> tuple[float, float]:
    """The median seconds of an msm fit, R's start-up left out, and its -2 log L."""
    command = ["Rscript", str(HERE / "msm.R"), model, str(repeats)]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode:
        sys.exit(f"msm did not run. Is r-cran-msm installed?\n{run.stderr}")
    rows = [line.split() for line in run.stdout.splitlines()]
    return median(float(row[0]) for row in rows), float(rows[0][1])


def seconds(jobs: list[Job]) -> float:
    """The median wall-clock time of the jobs."""
    times = []
    for job in jobs:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def allocated(job: Job) -> float:
    """The most megabytes that the job holds at once."""
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def summarised(panel: iph.Panel, clock: object, **options: object) -> iph.Fit:
    """A direct fit with its summary; one that does not converge stops the benchmark."""
    fit = iph.fit_mle(panel, clock, **options)
    fit.summary()
    if not fit.converged:
        sys.exit(fit.warnings[0])
    return fit


def large_fit(intervals: int, covariates: str | None) -> tuple[float, float]:
    """Seconds of a large fit, and peak megabytes of the whole process that simulates and fits."""
    model, moves = ladder(4)
    panel = iph.Panel(visits(model, intervals), exact_absorption=True)
    job = partial(summarised, panel, "gompertz", transitions=moves, covariates=covariates)
    return seconds([job]), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6


def against_msm() -> pd.DataFrame:
    """Each job's time as a multiple of msm's, with its target, and msm's own where it can fit."""
    cav = iph.load_cav()
    certain = iph.Panel(cav.to_frame(), exact_absorption=True, certain="first")
    study = iph.observe(iph.simulate(GOMPERTZ_STUDY, 1000, rng=0), range(61))
    direct = partial(summarised, cav, transitions=CAV_ADJACENT)
    errors = partial(summarised, certain, transitions=ONWARD, misclassification=ERRORS)
    sem = partial(iph.fit_sem, cav, "gompertz", progress=False)
    published = partial(iph.fit_sem_ga, study, iph.Gompertz(1), step=1e-8, tol=0.01, progress=False)
    fit, quiet = direct("gompertz"), {"progress": False, "rng": 0}
    # Each row has the runs, the target, and the name of the same fit in msm.R.
    jobs: dict[str, tuple[list[Job], float | None, str | None]] = {
        "constant rates": ([partial(direct, "homogeneous")] * 21, 0.05, "plain"),
        "Gompertz": ([partial(direct, "gompertz")] * 21, 0.03, None),
        "dage on each rate": (
            [partial(direct, "homogeneous", covariates="dage")] * 5,
            None,
            "dage",
        ),
        "dage + age + cumrej on each rate": (
            [partial(direct, "homogeneous", covariates="dage + age + cumrej")] * 5,
            0.3,
            "three",
        ),
        "errors, constant rates": ([partial(errors, "homogeneous")] * 5, 0.2, "errors"),
        "errors, Gompertz": ([partial(errors, "gompertz")] * 5, 0.25, None),
        "a clock for each move": ([partial(direct, each_move(CAV_ADJACENT))] * 5, 0.5, None),
        "errors, a clock for each move": ([partial(errors, each_move(ONWARD))] * 5, 1.5, None),
        "bootstrap, 200 replicates": ([partial(iph.bootstrap, fit, 200, **quiet)], 3, None),
        "goodness_of_fit": ([partial(iph.goodness_of_fit, fit, **quiet)], 5, None),
        "fit_sem, adjacent moves": (
            [partial(sem, transitions=CAV_ADJACENT, rng=seed) for seed in range(7)],
            1.5,
            None,
        ),
        "fit_sem, all moves": ([partial(sem, rng=seed) for seed in range(7)], 1.5, None),
        "fit_sem_ga, the paper's Gompertz study": (
            [partial(published, rng=seed) for seed in range(5)],
            1.5,
            None,
        ),
    }
    units, times = [], {name: [] for name in jobs}
    for _ in range(ROUNDS):
        for k, (name, (runs, *_)) in enumerate(jobs.items()):
            if k % JOBS_PER_UNIT == 0:
                units.append(msm("plain", 3)[0])
            times[name].append(seconds(runs))
    unit, rows = median(units), []
    for name, (runs, target, peer) in jobs.items():
        row = {"job": name, "seconds": median(times[name]), "target": target}
        if peer:
            took, deviance = (unit, np.inf) if peer == "plain" else msm(peer, 1)
            if -2 * runs[0]().loglik > deviance + 1e-3:
                sys.exit(f"msm found a better fit: {name}.")
            row["msm"] = took / unit
            row["target"] = target or row["msm"] / 5
        rows.append(row)
    for name, size, covariates, target in [
        ("a million intervals", 10**6, None, 20),
        (
            "100,000 intervals, five covariates on each rate",
            10**5,
            "income + z1 + z2 + z3 + z4",
            10,
        ),
    ]:
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
            took, memory = fresh.submit(large_fit, size, covariates).result()
        rows.append({"job": name, "seconds": took, "target": target, "MB": memory})
    table = pd.DataFrame(rows).set_index("job")
    table.insert(1, "msm-times", table["seconds"] / unit)
    return table


def each_move(moves: list[tuple[int, int]]) -> dict[tuple[int, int], str]:
    """A Gompertz clock for each of these moves."""
    return dict.fromkeys(moves, "gompertz")


def sized_jobs(intervals: int) -> dict[str, Job]:
    """The jobs on plain visits whose cost should be proportional to the data."""
    model, moves = ladder(4)
    frame = visits(model, intervals).iloc[:, :4].sample(frac=1, random_state=0)
    panel = iph.Panel(frame, exact_absorption=True)
    return {
        "Panel": partial(iph.Panel, frame, exact_absorption=True),
        "impute": partial(iph.impute, model, panel, rng=0),
        "fit_mle": partial(summarised, panel, "gompertz", transitions=moves),
    }


def wider_jobs(subjects: int, visits: int) -> dict[str, Job]:
    """The same for a model with errors, and one with a clock for each move."""
    model, moves = ladder(4)
    panel = misread(model, subjects, visits)
    direct = partial(summarised, panel, transitions=moves)
    return {
        "errors": partial(direct, "gompertz", misclassification=ERRORS),
        "a clock for each move": partial(direct, each_move(moves)),
    }


def growth(small: Job, large: Job, rounds: int) -> dict[str, float]:
    """The time and memory of the larger job, and each as a multiple of the smaller one's."""
    # The sizes take turns, so that a change in the machine's speed affects both alike.
    pairs = [(seconds([small] * 3), seconds([large])) for _ in range(rounds)]
    memory = allocated(large)
    return {
        "seconds": median(long for _, long in pairs),
        "MB": memory,
        "time factor": median(long / short for short, long in pairs),
        "memory factor": memory / allocated(small),
    }


def growth_with_data() -> pd.DataFrame:
    """The cost of ten times the data."""
    rows = {}
    small, large = sized_jobs(10**5), sized_jobs(10**6)
    for name in small:
        rows[f"{name}, more subjects"] = growth(small[name], large[name], PLAIN_GROWTH_ROUNDS)
    small = wider_jobs(1000, 6)
    for more, large in {"subjects": wider_jobs(10_000, 6), "visits": wider_jobs(1000, 60)}.items():
        for name in small:
            rows[f"{name}, more {more}"] = growth(small[name], large[name], WIDER_GROWTH_ROUNDS)
    return pd.DataFrame.from_dict(rows, "index").rename_axis("job")


def growth_with_states() -> pd.DataFrame:
    """Seconds for 20,000 intervals, as the number of states grows."""
    rows = {}
    for n_states in (3, 5, 10, 20):
        model, moves = ladder(n_states)
        panel = iph.Panel(visits(model, 20_000), exact_absorption=True)
        rows[n_states] = {
            "rates": len(moves),
            "impute": seconds([partial(iph.impute, model, panel, rng=0)] * 3),
            "fit_mle": seconds([partial(summarised, panel, "gompertz", transitions=moves)] * 3),
        }
    return pd.DataFrame.from_dict(rows, "index").rename_axis("states")


def main() -> None:
    warnings.simplefilter("ignore", iph.ConvergenceWarning)  # `summarised` checks convergence
    if not shutil.which("Rscript"):
        sys.exit("The benchmark needs R with msm: apt-get install r-cran-msm")
    tables = {}
    for measure in (against_msm, growth_with_data, growth_with_states):
        tables[measure] = table = measure()
        table.to_csv(HERE / "results" / f"{measure.__name__}.csv", float_format="%.3g")
        print(table.to_string(float_format="{:.3g}".format, na_rep=""), end="\n\n", flush=True)
    speed, factors = tables[against_msm], tables[growth_with_data].filter(like="factor")
    missed = [
        *speed.index[(speed["msm-times"] > speed["target"]) | (speed["MB"] > 1000)],
        *factors.index[factors.max(axis=1) > 12],
    ]
    if missed:
        sys.exit(f"Targets missed: {'; '.join(missed)}")


if __name__ == "__main__":
    main()
