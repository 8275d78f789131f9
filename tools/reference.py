"Write the reference page from the package itself: its names, signatures and docstrings."

import ast
import contextlib
import html
import inspect
import io
import os
import re
import textwrap
from collections.abc import Iterator
from typing import Any
from unittest import mock

from docstring_parser import Docstring

from iph_nb import cli
from tools import docstrings
from tools.docstrings import public_names
from tools.notebooks import NBS, title_of

# The heading for the names of each subpackage, in the order of the page.
PARTS = {
    "model": "Clocks and models",
    "data": "Panels",
    "sampling": "Paths and bridges",
    "likelihood": "The likelihood",
    "fitting": "Fitting",
    "prediction": "Predictions",
    "resampling": "Replicates",
    "diagnostics": "Comparing and checking",
    "plots": "Plots",
    "widgets": "Widgets",
    "core": "Errors and warnings",
}
INTRODUCTION = """\
After `import iph_nb as iph`, a name such as `fit_sem` is `iph.fit_sem`, and `plots.plot_states` is
`iph.plots.plot_states`. The examples also assume `import numpy as np` and `import pandas as pd`.
`help` shows the same text. A name that is not on this page may change.

In the types, `FloatArray` and `IntArray` are NumPy arrays, a `Label` is any hashable name of a
state, subject or column, and a `Seed` is an integer, a `numpy.random.Generator` or `None`. The
random numbers behind a seed may change between releases. Objects cannot be changed once they are
made, and can be pickled.
"""
# A longer signature gets a line for each parameter.
_LONGEST_LINE = 88


def linkable_names() -> dict[str, str]:
    "The anchor of each name that can mean only one thing when it is met in prose."
    names = public_names()
    classes = [obj for obj in names.values() if inspect.isclass(obj)]
    members = {
        x for cls in classes for x in [*docstrings.methods(cls), *docstrings.attributes(cls)]
    }
    short = {name.rpartition(".")[2]: name for name in reversed(names)}
    unambiguous = {x: name for x, name in short.items() if x not in members}
    return unambiguous | {x: x for x in names if "." in x}


def _notebook(obj: Any) -> str:
    "The path from nbs/ of the notebook that exports an object."
    source = inspect.getsource(inspect.getmodule(obj) or obj)
    header = re.search(r"File to edit: \S*?nbs/(\S+\.ipynb)", source.replace("\\", "/"))
    if header is None:
        raise ValueError(f"{obj.__module__} was not exported from a notebook.")
    return header[1]


# nbdev saves this page in the locale's encoding, so `_prose` and `_code` give only ASCII.
def _entities(text: str) -> str:
    return text.encode("ascii", "xmlcharrefreplace").decode()


def _prose(text: str) -> str:
    "Text from a docstring as Markdown: only backticks and bullets keep a special meaning."

    def escape(found: re.Match[str]) -> str:
        if special := found["special"]:
            return "\\" + special
        code = found[0].strip("`")
        return f"`{code}`" if code.isascii() else f"<code>{_prose(code)}</code>"

    pattern = r"``.+?``|`[^`]+`|(?P<special>[\\*_<>\[\]{}$@^~\"])"
    return _entities(re.sub(pattern, escape, re.sub(r"(?m)^( *)\* ", r"\1- ", text)))


def _code(text: str, language: str = "python") -> str:
    if text.isascii():
        return f"```{language}\n{text}\n```"
    block = f'<pre class="sourceCode"><code>{_entities(html.escape(text))}</code></pre>'
    return f'```{{=html}}\n<div class="sourceCode">{block}</div>\n```'


def _signature(name: str, function: Any) -> str:
    "The signature as it was written, so that types keep their short names."
    tree: Any = ast.parse(textwrap.dedent(inspect.getsource(inspect.unwrap(function)))).body[0]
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
    if len(line) <= _LONGEST_LINE:
        return line
    return f"{name}(\n" + "".join(f"    {x},\n" for x in pieces) + end


def _item(name: str | None, kind: str | None, text: str | None, anchor: str = "") -> str:
    "One line of a list of parameters, results or attributes."
    label = f"**{_prose(name)}**" if name else ""
    if anchor:
        label = f'<span id="{anchor}">{label}</span>'
    if kind:
        label += f' <span class="type">{_prose(kind)}</span>'
    body = textwrap.indent(_prose(text or ""), "  ").strip()
    return f"- {label.strip()}{': ' if label and body else ''}{body}"


def _titled(title: str, blocks: list[str], between: str = "\n") -> list[str]:
    "A section of an entry, or nothing if it is empty."
    return [f'<p class="rubric">{title}</p>', between.join(blocks)] if any(blocks) else []


def _examples(text: str) -> list[str]:
    "The paragraphs of an Examples section: sessions as code, and the rest as prose."
    paragraphs = [x for x in re.split(r"\n\s*\n|\n(?=>>>)", text) if x]
    blocks: list[tuple[bool, str]] = []
    for paragraph in paragraphs:
        is_session = paragraph.startswith(">>>")
        if is_session and blocks and blocks[-1][0]:
            paragraph = f"{blocks.pop()[1]}\n{paragraph}"
        blocks.append((is_session, paragraph))
    return [
        _code(x.replace("<BLANKLINE>", "")) if is_session else _prose(x) for is_session, x in blocks
    ]


def _sections(doc: Docstring, attributes: list[str]) -> Iterator[str]:
    parameters = docstrings.entries(doc, "param")
    yield _prose(docstrings.description(doc))
    yield from _titled(
        "Parameters", [_item(x.arg_name, x.type_name, x.description) for x in parameters]
    )
    yield from _titled(
        "Returns", [_item(x.return_name, x.type_name, x.description) for x in doc.many_returns]
    )
    yield from _titled("Attributes", attributes)
    yield from _titled(
        "Raises or warns", [_item(x.type_name, "", x.description) for x in doc.raises]
    )
    for kind in ("warnings", "notes", "references"):
        yield from _titled(kind.title(), [_prose(docstrings.section(doc, kind))])
    related = re.split(r"\n(?=\S)", docstrings.section(doc, "see_also"))
    yield from _titled("See also", [f"- {_prose(x)}" for x in related if x])
    yield from _titled("Examples", _examples(docstrings.section(doc, "examples")), "\n\n")


def _entry(name: str, obj: Any) -> Iterator[str]:
    is_class = inspect.isclass(obj)
    yield f"### {name} {{#{name}}}"
    function = obj.__init__ if is_class else obj
    if docstrings.is_called(name, obj):
        with contextlib.suppress(OSError, TypeError):  # a generated __init__ has no source
            yield _code(_signature(name, function))
    attributes = docstrings.attributes(obj) if is_class else {}
    items = [_item(x, kind, text, f"{name}.{x}") for x, (kind, text) in attributes.items()]
    yield from _sections(docstrings.parse(obj), items)
    if is_class and (base := docstrings.public_base(obj)):
        yield f"It has the attributes and methods of [`{base.__name__}`](#{base.__name__})."
    notebook = _notebook(obj)
    page = f"[{_prose(title_of(NBS / notebook))}]({notebook})"
    yield f"See {page}, and [the source]({notebook}#code-{obj.__name__}) there."
    for method, function in docstrings.methods(obj).items() if is_class else ():
        yield f"#### {name}.{method} {{#{name}.{method}}}"
        yield _code(_signature(method, function))
        yield from _sections(docstrings.parse(function), [])


def _help(*command: str) -> str:
    usage = io.StringIO()
    plain = mock.patch.dict(os.environ, COLUMNS=str(_LONGEST_LINE), NO_COLOR="1")
    with plain, contextlib.redirect_stdout(usage), contextlib.suppress(SystemExit):
        cli.main([*command, "--help"])
    return usage.getvalue().rstrip()


def _commands() -> list[str]:
    "The subcommands, which argparse lists with an indent of four spaces."
    return re.findall(r"(?m)^ {4}([a-z][\w-]*)(?: {2}|$)", _help())


def _parts() -> dict[str, dict[str, Any]]:
    "The public objects under each heading, in the order of the notebooks and of their cells."
    parts: dict[str, dict[str, Any]] = {title: {} for title in PARTS.values()}
    places = {
        x: (_notebook(obj), inspect.getsourcelines(obj)[1]) for x, obj in public_names().items()
    }
    for name in sorted(places, key=places.__getitem__):
        obj = public_names()[name]
        parts[PARTS[obj.__module__.split(".")[1]]][name] = obj
    return {title: names for title, names in parts.items() if names}


def reference_page() -> str:
    "The body of the page, as Markdown."
    parts, commands = _parts(), _commands()
    contents = [
        f"- **{part}:** " + ", ".join(f"[`{x.rpartition('.')[2]}`](#{x})" for x in names)
        for part, names in parts.items()
    ]
    links = ", ".join(f"[`iph-nb {x}`](#iph-nb-{x})" for x in commands)
    blocks = [INTRODUCTION, "\n".join([*contents, f"- **The command:** {links}"])]
    for part, names in parts.items():
        blocks.append(f"## {part}")
        for name, obj in names.items():
            blocks += _entry(name, obj)
    blocks.append("## The command {#iph-nb}")
    for command in commands:
        blocks += [f"### iph-nb {command} {{#iph-nb-{command}}}", _code(_help(command), "")]
    return "\n\n".join(blocks)
