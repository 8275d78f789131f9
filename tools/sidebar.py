"""Make the sidebar from the folders of nbs/, so that a notebook needs no entry to appear.

The lists below give only an order and a heading. Whatever they leave out follows alphabetically.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from tools.notebooks import NBS, site_notebooks, title_of

# The first lesson of each part of the course.
PARTS = {
    1: "The model",
    4: "What visits hide",
    7: "Estimation",
    13: "The paper's studies",
    16: "Using a fit",
    19: "Beyond the paper",
}
GUIDES = [
    "your_own_data",
    "coming_from_r",
    "reporting",
    "saved_fits",
    "command_line",
    "plots",
    "teaching",
    "paper_map",
    "notation",
    "bibliography",
]
EVIDENCE = [
    "gompertz_replicates",
    "weibull_replicates",
    "stochastic_em",
    "coverage",
    "calibration",
    "performance",
]
# In the order of imports: each uses only those before it.
SUBPACKAGES = [
    "core",
    "model",
    "data",
    "sampling",
    "likelihood",
    "fitting",
    "prediction",
    "resampling",
    "diagnostics",
    "plots",
    "widgets",
    "cli",
]


def _in_order(names: Iterable[str], order: Sequence[str]) -> list[str]:
    "Files or folders: first those whose stems are in `order`, then the rest alphabetically."
    rank = {stem: i for i, stem in enumerate(order)}
    return sorted(set(names), key=lambda x: (rank.get(PurePosixPath(x).stem, len(order)), x))


def _course(nbs: Path, lessons: list[str]) -> list[dict[str, Any]]:
    parts: dict[str, list[dict[str, str]]] = {}
    for lesson in lessons:
        number = int(lesson.partition("_")[0])
        part = PARTS[max((first for first in PARTS if first <= number), default=1)]
        entry = {"text": f"{number} · {title_of(nbs / lesson)}", "href": lesson}
        parts.setdefault(part, []).append(entry)
    return [{"section": part, "contents": entries} for part, entries in parts.items()]


def _internals(notebooks: list[str]) -> list[Any]:
    "A section for each subpackage, and an entry for each module that is in none."
    entries: list[Any] = []
    for name in _in_order((x.split("/")[1] for x in notebooks), SUBPACKAGES):
        path = f"internals/{name}"
        inside = [x for x in notebooks if x.startswith(f"{path}/")]
        entries.append({"section": name, "contents": inside} if inside else path)
    return entries


def _section(title: str, contents: list[Any]) -> list[dict[str, Any]]:
    return [{"section": title, "contents": contents}] if contents else []


def sidebar(nbs: Path = NBS) -> list[Any]:
    "Quarto's `contents` for the sidebar: the course, guides, evidence, reference and internals."
    folders: dict[str, list[str]] = {}
    for notebook in site_notebooks(nbs):
        folders.setdefault(notebook.split("/")[0] if "/" in notebook else "", []).append(notebook)
    top = [x for x in folders.pop("", []) if x != "index.ipynb"]
    lessons = [x for x in top if x.partition("_")[0].isdigit()]
    guides = _in_order(folders.pop("guides", []), GUIDES)
    evidence = _in_order(folders.pop("evidence", []), EVIDENCE)
    internals = _internals(folders.pop("internals", []))
    others = [x for x in top if x not in lessons] + [x for rest in folders.values() for x in rest]
    return [
        {"text": "Start here", "href": "index.ipynb"},
        *_course(nbs, lessons),
        *_section("Guides", guides),
        *_section("Evidence", evidence),
        "reference.qmd",
        *_section("Internals", internals),
        *_section("Other pages", others),
    ]


def sidebar_yaml(nbs: Path = NBS) -> str:
    "The sidebar as a file for `metadata-files`. It is ASCII, whatever the titles hold."
    return yaml.dump({"website": {"sidebar": {"contents": sidebar(nbs)}}}, sort_keys=False)
