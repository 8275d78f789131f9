"""Fits hundreds of random models, and writes the tally of the performance page.

Exits with 1 if any fit breaks a promise of `fit_mle`. A crash stops the run.
"""

import sys
from pathlib import Path

import pandas as pd
from joblib import Parallel, delayed

from iph_nb.resampling.random_models import verdict

STUDIES = 420  # ten for each of the 42 pairs of a clock and a number of states


def main() -> None:
    runs = pd.DataFrame(Parallel(n_jobs=-1)(delayed(verdict)(seed) for seed in range(STUDIES)))
    broken = {
        "ended below the true parameters": runs["above truth"] < -1e-6,
        "claimed to converge with over 0.001 to gain nearby": runs["converged"]
        & (runs["gain nearby"] > 1e-3),
        "misreported its log-likelihood by over 0.0001": runs["misreported"] > 1e-4,
        "failed to converge without a warning": ~runs["converged"] & ~runs["warned"],
    }
    outcomes = {
        "converged": runs["converged"],
        "named an undetermined parameter": runs["converged"] & runs["warned"],
        "missed a peak over 0.01 higher, found from the truth": runs["gain from truth"] > 0.01,
    }
    tally = pd.DataFrame(outcomes | broken).sum()
    tally = pd.concat([pd.Series({"were run": len(runs)}), tally]).rename_axis("fits that")
    tally.rename("count").to_csv(Path(__file__).parent / "results" / "robustness.csv")
    print(tally.to_string())
    if len(faulty := runs[pd.DataFrame(broken).any(axis=1)]):
        sys.exit(faulty.to_string())


if __name__ == "__main__":
    main()
