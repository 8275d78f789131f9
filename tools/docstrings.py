"Find the package's public names, parse their numpydoc docstrings, and check them."

import contextlib
import doctest
import importlib
import inspect
import io
import tempfile
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from docstring_parser import Docstring, DocstringParam
from docstring_parser.numpydoc import NumpydocParser, Section

import iph_nb

MODULES = {"iph_nb": "", "iph_nb.plots": "plots.", "iph_nb.widgets": "widgets."}
# Users get these from functions, and never construct them.
NOT_CONSTRUCTED = {"Fit", "Paths"}
# Members through which the subpackages talk to each other. They are no promise, and have no entry.
PLUMBING = {
    "Fit": {
        "specification",
        "uncertainty",
        "findings",
        "recipe",
        "notes",
        "intensities",
        "first_counts",
        "follow_up",
    },
    "Paths": {"covariates", "misreading"},
    "IPH": {"intensities", "state_of_phase", "first_phase", "membership"},
    "Panel": {"recorded_sets"},
}


@cache
def public_names() -> dict[str, Any]:
    "Every public object, under the name that follows `iph_nb.`."
    modules = {importlib.import_module(name): prefix for name, prefix in MODULES.items()}
    return {prefix + x: getattr(m, x) for m, prefix in modules.items() for x in m.__all__}


def parse(obj: Any) -> Docstring:
    "The sections of an object's docstring. Examples and references stay whole, as text."
    parser = NumpydocParser()
    parser.add_section(Section("Examples", "examples"))
    parser.add_section(Section("References", "references"))
    return parser.parse(inspect.getdoc(obj) or "")


def entries(doc: Docstring, kind: str) -> list[DocstringParam]:
    "The entries of one section: `kind` is 'param' or 'attribute'."
    return [x for x in doc.params if x.args[0].removeprefix("other_") == kind]


def names_in(entry: DocstringParam) -> list[str]:
    "The bare names of an entry such as `t0, t1` or `**options`."
    return [name.strip(" *\\") for name in entry.arg_name.split(",")]


def section(doc: Docstring, kind: str) -> str:
    "The text of a section such as 'examples' or 'notes', or '' if there is none."
    return "\n\n".join(x.description or "" for x in doc.meta if x.args[0] == kind)


def public_base(cls: type) -> type | None:
    "The nearest public class from which `cls` inherits."
    return next((base for base in cls.__mro__[1:] if base in public_names().values()), None)


def _members(cls: type) -> dict[str, Any]:
    "What the package's own classes define for `cls`, less what a public base has an entry for."
    members: dict[str, Any] = {}
    for base in reversed(cls.__mro__):
        if base.__module__.startswith("iph_nb."):
            members |= {name: getattr(x, "__func__", x) for name, x in vars(base).items()}
    inherited = dir(base_class) if (base_class := public_base(cls)) else []
    hidden = {*inherited, *PLUMBING.get(cls.__name__, ())}
    return {x: value for x, value in members.items() if x[0] != "_" and x not in hidden}


def methods(cls: type) -> dict[str, Any]:
    "The public methods that have their entries under this class."
    return {name: getattr(cls, name) for name, x in _members(cls).items() if inspect.isfunction(x)}


def attributes(cls: type) -> dict[str, tuple[str, str]]:
    "The type and text of each attribute: from the Attributes section, then from properties."
    found: dict[str, tuple[str, str]] = {}
    for entry in entries(parse(cls), "attribute"):
        found |= dict.fromkeys(names_in(entry), (entry.type_name or "", entry.description or ""))
    for name, member in _members(cls).items():
        if isinstance(member, property | cached_property) and member.__doc__:
            found.setdefault(name, ("", description(parse(member))))
    return found


def description(doc: Docstring) -> str:
    "The text before the first section."
    gap = "\n\n" if doc.blank_after_short_description else "\n"
    return gap.join(filter(None, [doc.short_description, doc.long_description]))


def documented() -> Iterator[tuple[str, Any]]:
    "Every public function, class and method, with its name."
    for name, obj in public_names().items():
        yield name, obj
        if inspect.isclass(obj):
            yield from ((f"{name}.{x}", method) for x, method in methods(obj).items())


def is_called(name: str, obj: Any) -> bool:
    "Whether users call this object, so that its arguments need describing."
    is_exception = inspect.isclass(obj) and issubclass(obj, Exception)
    return not is_exception and name not in NOT_CONSTRUCTED


def faults(name: str, obj: Any) -> list[str]:
    "What a docstring lacks, or says against the signature."
    doc, found = parse(obj), []
    if not doc.short_description:
        found.append("has no summary")
    if is_called(name, obj):
        signature = inspect.signature(obj)
        taken = [x for x in signature.parameters if x not in ("self", "cls")]
        described = [x for entry in entries(doc, "param") for x in names_in(entry)]
        if missing := [x for x in taken if x not in described]:
            found.append(f"Parameters lacks {', '.join(missing)}")
        if unknown := [x for x in described if x not in taken]:
            found.append(f"Parameters lists {', '.join(unknown)}, which it does not take")
        returns_nothing = inspect.isclass(obj) or signature.return_annotation in (None, "None")
        if not returns_nothing and not doc.many_returns:
            found.append("has no Returns")
    if ">>>" not in section(doc, "examples"):
        found.append("has no Examples")
    return found


def run_examples(name: str, obj: Any) -> str:
    "Run a docstring's examples in an empty folder; the result is doctest's report of failures."
    names = {"iph": iph_nb, "np": np, "pd": pd}
    test = doctest.DocTestParser().get_doctest(inspect.getdoc(obj) or "", names, name, None, 0)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    report = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        doctest.DocTestRunner(verbose=False, optionflags=flags).run(test, out=report.write)
    plt.close("all")
    return report.getvalue()
