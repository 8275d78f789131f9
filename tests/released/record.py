"""Records what a release offers: its signatures, a set of results, and pickles.

Run it once for each release, with that release installed:

    python tests/released/record.py tests/released/<commit> <the release's nbs folder>

`nbs/tests/released.ipynb` repeats the same calls with today's code, and compares.
"""

import ast
import gzip
import importlib
import inspect
import json
import pickle
import pkgutil
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from iph_nb.examples import CAV_ADJACENT, GOMPERTZ_STUDY, ILLNESS

import iph_nb as iph


def parameters(function):
    """The name, kind and default of each parameter."""
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def public_signatures():
    """The parameters of every public function, class and method, by dotted name."""
    found = {}
    for module in map(importlib.import_module, ["iph_nb", "iph_nb.plots", "iph_nb.widgets"]):
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}:{name}"
            is_error = inspect.isclass(thing) and issubclass(thing, Exception)
            found[path] = [] if is_error else parameters(thing)
            for member, value in inspect.getmembers(thing, inspect.isroutine):
                ours = (getattr(value, "__module__", None) or "").startswith("iph_nb")
                if ours and not member.startswith("_"):
                    found[f"{path}.{member}"] = parameters(value)
    return found


def shown_imports(notebooks):
    """Every (module, name) that a visible cell of these notebooks imports from the package."""
    found = set()
    for notebook in notebooks:
        for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
            source = "".join(cell["source"])
            if cell["cell_type"] != "code" or "#| hide" in source or "import" not in source:
                continue
            code = "\n".join(x for x in source.splitlines() if not x.startswith(("%", "!")))
            for node in ast.walk(ast.parse(code)):
                if isinstance(node, ast.ImportFrom) and node.module.startswith("iph_nb"):
                    found |= {(node.module, alias.name) for alias in node.names}
    return sorted(found)


def dated_panel():
    """Part of CAV with dates, text ids and labels, a factor, and a row that is set aside."""
    frame = iph.load_cav().to_frame().iloc[:900]
    days = pd.to_timedelta((frame["time"] * 365.25).round(), unit="D")
    labels = frame["state"].map({1: "well", 2: "ill", 3: "ill", 4: "dead"})
    last = frame["subject"] != frame["subject"].shift(-1)
    labels[last & (labels != "dead") & (frame["subject"] % 4 == 0)] = "alive"
    labels.iloc[3] = None
    table = pd.DataFrame(
        {
            "id": "P" + frame["subject"].astype(str),
            "seen": pd.Timestamp("2001-03-01") + days,
            "state": labels,
            "donor": np.where(frame["dage"] > 30, "older", "younger"),
            "dage": frame["dage"],
        }
    )
    options = {"alive": "alive", "exact_absorption": True, "states": ["well", "ill", "dead"]}
    return iph.Panel(table, subject="id", time="seen", **options)


def fits_without_chance():
    """Fits that use no random numbers."""
    cav, psor = iph.load_cav(), iph.load_psor()
    forward = [(1, 2), (2, 3), (3, 4)]
    adjacent = {"transitions": CAV_ADJACENT}
    return {
        "homogeneous": iph.fit_mle(cav, "homogeneous", **adjacent),
        "gompertz": iph.fit_mle(cav, "gompertz", **adjacent),
        "all moves": iph.fit_mle(cav, "homogeneous"),
        "piecewise": iph.fit_mle(cav, iph.Piecewise([5]), **adjacent),
        "shared": iph.fit_mle(cav, "weibull", shared="dage", **adjacent),
        "psor": iph.fit_mle(
            psor, "homogeneous", transitions=forward, covariates="ollwsdrt + hieffusn"
        ),
        "dated": iph.fit_mle(
            dated_panel(), "gompertz", covariates={("well", "ill"): "donor + center(dage)"}
        ),
    }


def objects():
    """One or more of each kind of object that a user may have pickled."""
    paths = iph.simulate(ILLNESS, 150, rng=1, until=8)
    panel = iph.observe(paths, range(9), exact_absorption=True)
    clocks = [iph.Homogeneous(), iph.Gompertz(0.1), iph.Weibull(1.5), iph.Pareto(2)]
    clocks += [iph.Lognormal(2), iph.Loglogistic(1.5, 2), iph.Piecewise([1, 3], [2, 0.5])]
    competing = iph.IPH(
        [0.7, 0.3], [[-0.5, 0.2], [0.1, -0.9]], clocks[-1], exits=[[0.2, 0.1], [0.3, 0.5]]
    )
    return {
        "clocks": clocks,
        "models": [ILLNESS, GOMPERTZ_STUDY, competing],
        "paths": [paths],
        "panels": [panel, dated_panel()],
        "fits": [
            *fits_without_chance().values(),
            iph.fit_complete(paths, "gompertz"),
            iph.fit_sem(panel, "gompertz", rng=2, progress=False),
            iph.fit_sem_ga(panel, iph.Gompertz(0.05), step=1e-5, tol=1e-3, rng=3, progress=False),
        ],
    }


def table(frame):
    """A table as plain lists."""
    frame = pd.DataFrame(frame)
    numbers = frame.select_dtypes("number").astype(float)
    return {
        "index": [str(x) for x in frame.index],
        "columns": [str(x) for x in frame.columns],
        "values": {str(name): numbers[name].tolist() for name in numbers},
    }


def fit_results(fit):
    """What one fit reports and predicts."""
    first = {"start": fit.model.states[0], "t0": 1.0}
    facts = {name: getattr(fit, name) for name in ("loglik", "aic", "bic", "n_params", "converged")}
    tables = {
        "facts": pd.Series(facts, dtype=float),
        "summary": fit.summary(),
        "occupancy": iph.occupancy(fit, [2, 5], **first),
        "time_in_states": iph.time_in_states(fit, t1=10, **first),
        "remaining_life": iph.remaining_life(fit, **first),
        "hazard": iph.hazard(fit, [2, 6], **first),
        "first_passage": iph.first_passage(fit, fit.model.states[1], [4], **first),
        "prevalence": iph.prevalence(fit, [2, 4, 6]),
    }
    return {name: table(value) for name, value in tables.items()}


def results():
    """Results that use no random numbers, by fit and by name."""
    fits, t = fits_without_chance(), np.array([5.0, 30.0, 45.0])
    law = {name: getattr(GOMPERTZ_STUDY, name)(t) for name in ("pdf", "cdf", "hazard")}
    others = {
        "distribution": pd.DataFrame(law),
        "compare": iph.compare(fits["homogeneous"], fits["gompertz"], fits["all moves"]),
        "history": iph.subject_occupancy(fits["gompertz"], 100103, [0.5, 2.5, 6]),
        "hazard_ratios": fits["psor"].hazard_ratios(),
        "moves": dated_panel().moves(),
    }
    found = {name: fit_results(fit) for name, fit in fits.items()}
    return found | {"others": {name: table(value) for name, value in others.items()}}


def main(folder, nbs):
    warnings.simplefilter("ignore")
    stored = objects()
    sidebar = (nbs / "_quarto.yml").read_text(encoding="utf-8").partition("Machinery")[0]
    one_of_each = [group[-1] for group in stored.values()]
    record = {
        "modules": [m.name for m in pkgutil.iter_modules(iph.__path__) if m.name[0] != "_"],
        "imports": shown_imports(x for x in nbs.glob("*.ipynb") if x.name in sidebar),
        "signatures": public_signatures(),
        "attributes": {
            type(x).__name__: [name for name in dir(x) if name[0] != "_"] for x in one_of_each
        },
        "results": results(),
        "pickled fits": [fit_results(fit) for fit in stored["fits"]],
    }
    (folder / "record.json").write_text(json.dumps(record) + "\n", encoding="utf-8")
    (folder / "objects.pickle.gz").write_bytes(gzip.compress(pickle.dumps(stored), mtime=0))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
