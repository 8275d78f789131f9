"""Times the fitters beside R's msm, and writes the tables of the performance page.

Needs Rscript with the msm package (Debian: r-cran-msm). Exits with 1 if a target is missed.
"""

import resource
import shutil
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import median

import pandas as pd
from workloads import ladder, visits

import iph_nb as iph
from iph_nb.model.examples import CAV_ADJACENT, GOMPERTZ_STUDY

HERE = Path(__file__).parent
Job = Callable[[], object]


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


def summarised(panel: iph.Panel, clock: str, **options: object) -> iph.Fit:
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
    """Each job's time as a multiple of msm's, with its target."""
    unit, (msm_dage, msm_deviance) = msm("plain", 7)[0], msm("dage", 3)
    cav = iph.load_cav()
    study = iph.observe(iph.simulate(GOMPERTZ_STUDY, 1000, rng=0), range(61))
    direct = partial(summarised, cav, transitions=CAV_ADJACENT)
    sem = partial(iph.fit_sem, cav, "gompertz", progress=False)
    published = partial(iph.fit_sem_ga, study, iph.Gompertz(1), step=1e-8, tol=0.01, progress=False)
    if -2 * direct("homogeneous", covariates="dage").loglik > msm_deviance + 1e-3:
        sys.exit("msm found a better fit with dage.")
    jobs: dict[str, tuple[list[Job], float]] = {
        "fit_mle, CAV, homogeneous": ([partial(direct, "homogeneous")] * 21, 1 / 20),
        "fit_mle, CAV, Gompertz": ([partial(direct, "gompertz")] * 21, 1 / 15),
        "fit_mle, CAV, dage on each rate": (
            [partial(direct, "homogeneous", covariates="dage")] * 5,
            msm_dage / unit / 5,
        ),
        "fit_sem, CAV, adjacent moves": (
            [partial(sem, transitions=CAV_ADJACENT, rng=seed) for seed in range(10)],
            1.5,
        ),
        "fit_sem, CAV, all moves": ([partial(sem, rng=seed) for seed in range(10)], 1.5),
        "fit_sem_ga, Gompertz study": ([partial(published, rng=seed) for seed in range(5)], 3),
    }
    rows = [{"job": "msm, CAV", "seconds": unit}, {"job": "msm, CAV, dage", "seconds": msm_dage}]
    rows += [{"job": k, "seconds": seconds(v), "target": most} for k, (v, most) in jobs.items()]
    for name, size, covariates, most in [
        ("fit_mle, a million intervals", 10**6, None, 20),
        ("fit_mle, 100,000 intervals, a covariate", 10**5, "income", None),
    ]:
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
            took, memory = fresh.submit(large_fit, size, covariates).result()
        rows.append({"job": name, "seconds": took, "target": most, "MB": memory})
    table = pd.DataFrame(rows).set_index("job")
    table.insert(1, "msm-times", table["seconds"] / unit)
    return table


def sized_jobs(intervals: int) -> dict[str, Job]:
    """The jobs whose cost should be proportional to the data."""
    model, moves = ladder(4)
    frame = visits(model, intervals).sample(frac=1, random_state=0)
    panel = iph.Panel(frame, exact_absorption=True)
    return {
        "Panel": partial(iph.Panel, frame, exact_absorption=True),
        "impute": partial(iph.impute, model, panel, rng=0),
        "fit_mle": partial(summarised, panel, "gompertz", transitions=moves),
    }


def growth_with_data() -> pd.DataFrame:
    """Time and memory for a million intervals, and as multiples of those for 100,000."""
    small, large, rows = sized_jobs(10**5), sized_jobs(10**6), {}
    for name in large:
        # The sizes take turns, so that a change in the machine's speed affects both alike.
        pairs = [(seconds([small[name]] * 3), seconds([large[name]])) for _ in range(5)]
        memory = allocated(large[name])
        rows[name] = {
            "seconds": median(long for _, long in pairs),
            "MB": memory,
            "time factor": median(long / short for short, long in pairs),
            "memory factor": memory / allocated(small[name]),
        }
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
    if not shutil.which("Rscript"):
        sys.exit("The benchmark needs R with msm: apt-get install r-cran-msm")
    tables = {}
    for measure in (against_msm, growth_with_data, growth_with_states):
        tables[measure] = table = measure()
        table.to_csv(HERE / "results" / f"{measure.__name__}.csv", float_format="%.3g")
        print(table.to_string(float_format="{:.3g}".format, na_rep=""), end="\n\n", flush=True)
    speed, growth = tables[against_msm], tables[growth_with_data].filter(like="factor")
    missed = [
        *speed.index[(speed["msm-times"] > speed["target"]) | (speed["MB"] > 1000)],
        *growth.index[growth.max(axis=1) > 12],
    ]
    if missed:
        sys.exit(f"Targets missed: {'; '.join(missed)}")


if __name__ == "__main__":
    main()
