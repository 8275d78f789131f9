"""Write the saved fits that every later release must open.

Run `python tests/formats/record.py` once, when a version of the format is fixed. It writes a fit
of each kind to the folder of that version, with what the fit said before it was saved. Never run
it again for a version that exists: nbs/tests/storage.ipynb holds later releases to those files.
"""

import json
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import iph_nb as iph
from iph_nb.fitting.plain_data import plain_array
from iph_nb.fitting.storage import VERSION
from iph_nb.model.examples import CAV_ADJACENT, ILLNESS

PROGRESSIVE = [(1, 2), (1, 4), (2, 3), (2, 4), (3, 4)]
ERRORS = [(1, 2), (2, 1), (2, 3), (3, 2)]


class Linear(iph.Clock):
    """A clock of a user's own."""

    positive = ("slope",)

    def __init__(self, slope: float) -> None:
        self.slope = self._checked("slope", slope)

    def rate(self, t: Any) -> Any:
        return 1 + self.slope * np.asarray(t)

    def elapsed(self, t: Any) -> Any:
        return t + self.slope * np.square(t) / 2


def fits() -> Iterator[tuple[str, iph.Fit, bool]]:
    """Each kind of fit: its name, the fit, and whether its file keeps the data."""
    paths = iph.simulate(ILLNESS, 60, rng=1)
    small = iph.observe(paths, np.arange(6.0), rng=1)
    yield "sem", iph.fit_sem(small, "homogeneous", rng=1), True
    yield "sem_ga", iph.fit_sem_ga(small, "gompertz", step=1e-4, tol=1e-3, rng=1), False
    yield "complete", iph.fit_complete(paths, "weibull"), True
    yield "own_clock", iph.fit_mle(small, Linear(0.1)), False

    cav = iph.load_cav()
    frame = cav.to_frame()
    frame["sex"] = frame["sex"].map({0: "male", 1: "female"})
    frame["band"] = pd.cut(frame["cumrej"], [-1, 0, 2, 20])
    frame["centre"] = frame["subject"] % 40
    frame = frame.rename(columns={"dage": "donor.age"})
    formula = "C(sex, Treatment('male')) + cr(donor.age, df=2, constraints='center')"
    yield (
        "covariates",
        iph.fit_mle(
            iph.Panel(frame, exact_absorption=True),
            "gompertz",
            transitions=CAV_ADJACENT,
            covariates={(1, 2): formula},
            shared="band + poly(age, 2)",
            robust="centre",
        ),
        False,
    )
    clocks = {(1, 2): iph.Spline([1, 4, 10]), (1, 4): "weibull", (2, 3): iph.Piecewise([5])}
    constraints: dict[str, Any] = {"equal": [["2->1", "3->2"]], "fixed": {"2->4": 0.04}}
    yield "clock_per_move", iph.fit_mle(cav, clocks, transitions=CAV_ADJACENT, **constraints), False
    forward = [(1, 2), (2, 3), (3, 4)]
    yield (
        "phases",
        iph.fit_mle(iph.load_psor(), "homogeneous", transitions=forward, phases={1: 2}),
        False,
    )

    last = frame.groupby("subject").last()
    lifetimes = iph.fit_lifetimes(last["time"][:80], last["state"][:80] == 4, phases=2)
    yield "lifetimes", lifetimes, True

    frame = frame[frame["subject"].isin(cav.subjects[:100])][["subject", "time", "state", "sex"]]
    visit, living = frame.groupby("subject").cumcount(), frame["state"] < 4
    frame["jump"] = (visit == 1) & (frame["state"].diff() == 0)
    frame["state"] = frame["state"].mask((visit == 2) & (frame["state"] < 3), 12)
    frame["state"] = frame["state"].mask((visit == 4) & living, 99)
    records = iph.Panel(
        pd.concat([frame, frame.head(1)]).assign(weight=lambda x: 1 + x["subject"] % 2),
        exact_absorption=True,
        alive=99,
        ambiguous={12: [1, 2]},
        exact_jumps="jump",
        weights="weight",
    )
    hidden = iph.fit_mle(records, "homogeneous", transitions=PROGRESSIVE, misclassification=ERRORS)
    yield "hidden_states", hidden, True


def results(fit: iph.Fit) -> dict[str, Any]:
    """What a fit says, for its typical subject and for another."""
    other = {"sex": "female", "donor.age": 45, "age": 55} if fit.reference else {}
    return {
        "loglik": fit.loglik,
        "aic": fit.aic,
        "estimates": plain_array(fit.estimates),
        "se": plain_array(fit.summary()["se"]),
        "matrix": plain_array(fit.at(**other).transition_matrix(1, 4)),
        "survival_se": plain_array(fit.standard_error(lambda model: model.sf([2, 6]), **other)),
    }


if __name__ == "__main__":
    folder = Path(__file__).parent / str(VERSION)
    if folder.exists():
        sys.exit(f"Version {VERSION} is fixed already.")
    folder.mkdir()
    expected = {}
    with warnings.catch_warnings(action="ignore"):
        for name, fit, with_data in fits():
            fit.save(folder / f"{name}.json", data=with_data)
            expected[name] = results(fit)
    (folder / "expected.json").write_text(json.dumps(expected) + "\n", encoding="utf-8")
