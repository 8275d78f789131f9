"Write the reference page from the package itself: its names, signatures, docstrings and comments."

import ast
import contextlib
import importlib
import inspect
import io
import os
import re
import textwrap
import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from unittest import mock

from fastcore.docments import docments
from fastcore.nbio import read_nb

from iph_nb import cli

NBS = Path(__file__).parents[1] / "nbs"
MODULES = {"iph_nb": "", "iph_nb.plots": "plots.", "iph_nb.widgets": "widgets."}
# Each part of the page holds the names from the notebooks numbered this or higher, up to the next.
PARTS = {
    "00": "Errors and warnings",
    "01": "Clocks",
    "06": "The distribution",
    "10": "Panels",
    "16": "Paths and bridges",
    "25": "Fitting",
    "38": "Using and checking a fit",
}
INTRODUCTION = """\
After `import iph_nb as iph`, a name such as `fit_sem` is `iph.fit_sem`. Plots and widgets load on
request: `from iph_nb import plots, widgets`. A name that is not on this page may change.

In the types, `FloatArray` and `IntArray` are NumPy arrays, a `Label` is any hashable name of a
state, subject or column, and a `Seed` is an integer, a `numpy.random.Generator` or `None`.
Objects cannot be changed once they are made, and can be pickled.
"""


class Undocumented(Exception):
    "The page would be incomplete, or out of date."


@cache
def public_names() -> dict[str, Any]:
    "Every public object, under the name that follows `iph_nb.`."
    modules = {importlib.import_module(name): prefix for name, prefix in MODULES.items()}
    return {prefix + x: getattr(m, x) for m, prefix in modules.items() for x in m.__all__}


def _lineage(cls: type) -> list[type]:
    "The class and those of its bases that the package defines."
    return [base for base in cls.__mro__ if base.__module__.startswith("iph_nb.")]


@cache
def _tree(obj: Any) -> Any:
    return ast.parse(textwrap.dedent(inspect.getsource(obj))).body[0]


def _members(cls: type) -> dict[str, Any]:
    "Public methods and attributes, inherited ones too; a plain attribute maps to None."
    members: dict[str, Any] = {}
    for base in reversed(_lineage(cls)):
        for node in ast.walk(_tree(base)):
            match node:
                case ast.Attribute(ast.Name("self"), name, ast.Store()):
                    members.setdefault(name, None)
        for name, value in vars(base).items():
            value = getattr(value, "__func__", value)
            members[name] = value if callable(value) or isinstance(value, property) else None
    return {name: value for name, value in members.items() if not name.startswith("_")}


def linkable_names() -> dict[str, str]:
    "The anchor of each name that can mean only one thing when it is met in prose."
    names = public_names()
    members = {x for obj in names.values() if inspect.isclass(obj) for x in _members(obj)}
    short = {name.rpartition(".")[2]: name for name in reversed(names)}
    return {x: name for x, name in short.items() if x not in members} | {
        x: x for x in names if "." in x
    }


def _notebook(obj: Any) -> str:
    "The notebook that exports an object."
    header = re.search(
        r"File to edit: \S*/(\S+\.ipynb)", inspect.getsource(inspect.getmodule(obj) or obj)
    )
    if header is None:
        raise Undocumented(f"{obj.__module__} was not exported from a notebook.")
    return header[1]


@cache
def _title(notebook: str) -> str:
    return read_nb(NBS / notebook).cells[0].source.splitlines()[0].removeprefix("# ")


def _prose(text: str) -> str:
    "Text from the source as Markdown: only what is between backticks keeps a special meaning."
    return re.sub(r"(`[^`]*`)|([\\*_<>\[\]{}$@^~\"])", lambda x: x[1] or "\\" + x[2], text)


def _docstring(name: str, obj: Any) -> str:
    if not (text := inspect.getdoc(obj)):
        raise Undocumented(f"{name} is public, so it needs a docstring.")
    return _prose(text)


def _signature(name: str, function: Any) -> str:
    "The signature as it was written, so that types keep their short names."
    tree = _tree(inspect.unwrap(function))
    parameters = ast.unparse(tree.args)
    # Split at the commas between parameters: those at which everything before them parses.
    pieces, start = [], 0
    for comma in re.finditer(", |$", parameters):
        with contextlib.suppress(SyntaxError):
            piece = parameters[start : comma.start()]
            if piece not in ("*", "/"):
                ast.parse(f"def f({piece}): ...")
            pieces.append(re.sub(r"^(\w+: [^=]+)=", r"\1 = ", piece))
            start = comma.end()
    pieces = [piece for piece in pieces if piece not in ("self", "cls", "")]
    pieces = pieces[1:] if pieces[:1] == ["/"] else pieces
    result = ast.unparse(tree.returns).strip("'") if tree.returns else "None"
    end = ")" if result == "None" else f") -> {result}"
    line = f"{name}({', '.join(pieces)}{end}"
    return line if len(line) <= 88 else f"{name}(\n" + "".join(f"    {x},\n" for x in pieces) + end


def _call(name: str, function: Any) -> str:
    "The signature of a function, then a line for each parameter that has a comment."
    lines = ["```python", _signature(name, function), "```", ""]
    for parameter, comment in docments(inspect.unwrap(function), returns=False).items():
        if comment := re.sub(r"(?s)[\s#]*(noqa|type: ignore|fmt:).*", "", comment or ""):
            lines.append(f"- **{parameter}**: {_prose(comment)}")
    return "\n".join(lines)


def _attribute(owner: str, name: str, value: property | None) -> str:
    "A line of the list of attributes: a property's docstring, or text from attributes.toml."
    if value is not None:
        text = _docstring(f"{owner}.{name}", value)
    elif not (text := _attribute_texts().get(owner, {}).get(name, "")):
        raise Undocumented(f"Describe {name} under [{owner}] in tools/attributes.toml.")
    return f'- <span id="{owner}.{name}">**{name}**</span>: {text}'


@cache
def _attribute_texts() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_name("attributes.toml").read_text(encoding="utf-8"))


def _class_body(name: str, cls: type) -> Iterator[str]:
    members, bases = _members(cls), _lineage(cls)[1:]
    if stale := sorted(_attribute_texts().get(name, {}).keys() - members.keys()):
        raise Undocumented(f"{name} has no {', '.join(stale)}; edit tools/attributes.toml.")
    for base_name, base in public_names().items():
        if base in bases:
            yield f"It has the attributes and methods of [`{base_name}`](#{base_name})."
            members = {x: value for x, value in members.items() if x not in _members(base)}
    methods = {x: value for x, value in members.items() if callable(value)}
    if attributes := [
        _attribute(name, x, members[x]) for x in sorted(members, key=str.lower) if x not in methods
    ]:
        yield from ("Attributes:", "\n".join(attributes))
    for method, function in methods.items():
        yield f"#### {name}.{method} {{#{name}.{method}}}"
        yield _docstring(f"{name}.{method}", getattr(cls, method))
        yield _call(method, function)


def _entry(name: str, obj: Any) -> Iterator[str]:
    notebook = _notebook(obj)
    lesson = f"[{_title(notebook)}]({notebook})"
    yield f"### {name} {{#{name}}}"
    yield _docstring(name, obj)
    if not inspect.isclass(obj):
        yield _call(name, obj)
    elif issubclass(obj, Exception):
        yield f"It is a `{obj.__bases__[0].__name__}`."
    elif name not in ("Fit", "Paths"):  # users get these from functions, and never construct them
        yield _call(name, obj.__init__)
    yield f"See {lesson}, and [the source]({notebook}#code-{obj.__name__}) there."
    if inspect.isclass(obj):
        yield from _class_body(name, obj)


def _command() -> Iterator[str]:
    usage = io.StringIO()
    plain = mock.patch.dict(os.environ, COLUMNS="88", NO_COLOR="1")
    with plain, contextlib.redirect_stdout(usage), contextlib.suppress(SystemExit):
        cli.main(["fit", "--help"])
    notebook = _notebook(cli.main)
    yield from ("## The command", "### iph-nb fit {#iph-nb}", f"```\n{usage.getvalue()}```")
    yield f"See [{_title(notebook)}]({notebook})."


def reference_page() -> str:
    "The body of the page, as Markdown."
    parts: dict[str, dict[str, Any]] = {}
    by_place = sorted(
        public_names().items(), key=lambda x: (_notebook(x[1]), inspect.getsourcelines(x[1])[1])
    )
    for name, obj in by_place:
        module = name.rpartition(".")[0]
        part = module.title() or PARTS[max(number for number in PARTS if number <= _notebook(obj))]
        parts.setdefault(part, {})[name] = obj
    parts[PARTS["00"]] = parts.pop(PARTS["00"])  # a reader wants these last
    contents = [
        f"- **{part}:** " + ", ".join(f"[`{x.rpartition('.')[2]}`](#{x})" for x in names)
        for part, names in parts.items()
    ]
    blocks = [INTRODUCTION, "\n".join([*contents, "- **The command:** [`iph-nb fit`](#iph-nb)"])]
    for part, names in parts.items():
        blocks.append(f"## {part}")
        for name, obj in names.items():
            blocks += _entry(name, obj)
    return "\n\n".join([*blocks, *_command()])
