"""Simulated panels of any size, for the benchmarks."""

import numpy as np
import pandas as pd

import iph_nb as iph
from iph_nb.model.markov import generator_from

VISITS = 6


def ladder(n_states: int) -> tuple[iph.IPH, list[tuple[int, int]]]:
    """A model like that of CAV, with moves to the neighbouring states and to death."""
    n = n_states - 1
    rates = np.zeros((n_states, n_states))
    rates[:n, :n] = 0.2 * np.eye(n, k=1) + 0.1 * np.eye(n, k=-1)
    rates[:n, n] = np.linspace(0.02, 0.1, n)
    model = iph.IPH(np.full(n, 1 / n), generator_from(rates)[:n, :n], iph.Gompertz(0.08))
    return model, [(x + 1, y + 1) for x, y in np.argwhere(rates).tolist()]


def visits(model: iph.IPH, intervals: int) -> pd.DataFrame:
    """At least this many intervals, all of different lengths, and five continuous covariates."""
    rng, size = np.random.default_rng(0), intervals // 3
    times = np.column_stack([np.zeros(size), rng.uniform(0.5, 1.5, (size, VISITS)).cumsum(axis=1)])
    paths = iph.simulate(model, size, until=times.max(), rng=rng)
    frame = iph.observe(paths, times, exact_absorption=True).to_frame()
    so_far = frame.duplicated("subject").cumsum()
    frame = frame[frame["subject"] <= frame["subject"][so_far >= intervals].iloc[0]]
    others = {f"z{k}": rng.normal(50, 10, len(frame)) for k in range(1, 5)}
    return frame.assign(income=rng.lognormal(10, 0.5, len(frame)), **others)


def misread(model: iph.IPH, subjects: int, visits: int) -> iph.Panel:
    """Subjects with this many irregular visits in six years, of which a twentieth are misread."""
    rng, n = np.random.default_rng(0), len(model.transient)
    errors = {(x + 1, y + 1): 0.05 for x in range(n) for y in range(n) if abs(x - y) == 1}
    gaps = rng.uniform(0.5, 1.5, (subjects, visits)) * VISITS / visits
    times = np.column_stack([np.zeros(subjects), gaps.cumsum(axis=1)])
    paths = iph.simulate(
        model.replace(misclassification=errors), subjects, until=times.max(), rng=rng
    )
    return iph.observe(paths, times, exact_absorption=True, certain="first")
