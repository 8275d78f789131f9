"""How a notebook becomes a page. nbdev runs `Lesson` after its own processors (see `doc_procs`).

nbdev would hide the exported code. Here that code is the lesson, so the page shows it.
"""

import ast
import json
import re
from pathlib import Path
from typing import Any

from fastcore.nbio import mk_cell
from nbdev.process import Processor

from tools.notebooks import NBS, OFF_SITE
from tools.reference import linkable_names

# Fenced code, headings and links are matched first, so that the names inside them are left alone.
_MENTION = re.compile(r"(?ms)^```.*?^```|^#[^\n]*|\[[^\[\]]*\]\([^)]*\)|`([^`\n]+)`")
# Notebooks of tests have no pages, so a link to one becomes its path.
_OFF_SITE_LINK = re.compile(rf"\[([^\[\]]*)\]\((?:\.\./)*({OFF_SITE}/\w+\.ipynb)[^)]*\)")
_IMPORTS = "#| code-fold: true\n#| code-summary: Imports\n"
_FENCE = re.compile(r"(?ms)^```.*?^```|^:::+ *(?P<attributes>[^\n]*)$")
_OPEN_SOLUTION = '```{=html}\n<details class="solution"><summary>Solution</summary>\n```'
_CLOSE_SOLUTION = "```{=html}\n</details>\n```"


def fold_solutions(markdown: str, open_blocks: list[bool]) -> str:
    """Turn `::: {.solution}` and its closing `:::` into a block that starts folded.

    A solution may span cells, so `open_blocks` is kept from one call to the next. It holds, for
    each `:::` block that is still open, whether it is a solution.
    """

    def replace(fence: re.Match[str]) -> str:
        attributes = fence["attributes"]
        if attributes is None:  # fenced code
            return fence[0]
        if attributes:
            open_blocks.append(attributes.strip("{.} ") == "solution")
            return f"\n{_OPEN_SOLUTION}\n" if open_blocks[-1] else fence[0]
        return f"\n{_CLOSE_SOLUTION}\n" if open_blocks and open_blocks.pop() else fence[0]

    return _FENCE.sub(replace, markdown)


def _code(cell: Any) -> str:
    "The source of a cell without its directives."
    return re.sub(r"\A(#\|.*\n?)+", "", cell.source).strip("\n")


def _statements(cell: Any) -> list[ast.stmt]:
    try:
        return ast.parse(_code(cell)).body if cell.cell_type == "code" else []
    except SyntaxError:  # IPython's own syntax
        return []


def _only_imports(cell: Any) -> bool:
    body = _statements(cell)
    return bool(body) and all(isinstance(x, ast.Import | ast.ImportFrom) for x in body)


def _is_shown(cell: Any) -> bool:
    "False for a hidden cell, and for one that speaks only to nbdev."
    code = _code(cell).strip()
    lists_names = len(_statements(cell)) == 1 and code.startswith("_all_ =")
    return "hide" not in cell.directives_ and bool(code) and not lists_names


class Lesson(Processor):
    "Show exported code, fold imports and solutions, and link public names to the reference page."

    def begin(self) -> None:
        exports = (cell.directives_.get("default_exp") for cell in self.nb.cells)
        self.module = next(filter(None, exports), None)
        self.unlinked = linkable_names()
        self.cells: list[Any] = []
        self.open_blocks: list[bool] = []
        path = Path(self.nb.path_).resolve()
        inside = path.is_relative_to(NBS.resolve())
        self.path = path.relative_to(NBS.resolve()) if inside else Path(path.name)

    def cell(self, cell: Any) -> None:
        if cell.cell_type == "raw":
            self.cells.append(cell)
        elif not _is_shown(cell):
            return
        elif cell.cell_type == "markdown":
            text = _OFF_SITE_LINK.sub(r"\1 (`nbs/\2`)", _MENTION.sub(self._link, cell.source))
            self._add_text(fold_solutions(text, self.open_blocks))
        elif _only_imports(cell) and "echo" not in cell.directives_:
            self._add_imports(_code(cell))
        elif cell.directives_.keys() & {"export", "exporti"}:
            self._add_export(cell)
        elif cell.directives_.get("code-summary") == "Solution":
            self._add_solution(cell)
        else:
            self._add_example(cell)

    def end(self) -> None:
        name = self.path.as_posix()
        self._add_text(f"::: {{.notebook-name}}\nTo run this page, open `nbs/{name}`.\n:::")
        self.nb.cells = self.cells

    def _link(self, mention: re.Match[str]) -> str:
        "Link the first mention of a public name."
        anchor = self.unlinked.pop(mention[1], None)
        up = "../" * len(self.path.parent.parts)
        return f"[{mention[0]}]({up}reference.qmd#{anchor})" if anchor else mention[0]

    def _add_text(self, text: str) -> None:
        self.cells.append(mk_cell(text, "markdown"))

    def _add_imports(self, code: str) -> None:
        if self.cells and self.cells[-1].source.startswith(_IMPORTS):
            code = f"{_code(self.cells.pop())}\n\n{code}"
        self.cells.append(mk_cell(_IMPORTS + code))

    def _add_export(self, cell: Any) -> None:
        "Show the code, or fold it if it defines nothing public or asks to be folded."
        names = [x.name for x in _statements(cell) if isinstance(x, ast.FunctionDef | ast.ClassDef)]
        public = [name for name in names if not name.startswith("_")]
        for name in public:
            self._add_text(f"::: {{#code-{name}}}\n:::")
        opens = "code-fold" not in cell.directives_ and (public or not names)
        summary = (
            cell.directives_.get("code-summary")
            or f"{'Code' if public or not names else 'Helper code'} in iph_nb.{self.module}"
        )
        fold = "show" if opens else "true"
        cell.source = f"#| code-fold: {fold}\n#| code-summary: {summary}\n{_code(cell)}"
        self._add_text("::: {.exported}")
        self.cells.append(cell)
        self._add_text(":::")

    def _add_example(self, cell: Any) -> None:
        "Directives are read as YAML, in which a colon or a quote would spoil an unquoted text."
        unquoted = r"(?m)^(#\| *fig-alt: *)(?!\".*\"$)(\S.*)$"
        cell.source = re.sub(
            unquoted, lambda x: x[1] + json.dumps(x[2], ensure_ascii=False), cell.source
        )
        self.cells.append(cell)

    def _add_solution(self, cell: Any) -> None:
        "Fold the output along with the code. `code-fold` alone would leave the answer in view."
        cell.source = re.sub(r"(?m)^#\| code-(fold|summary):.*\n", "", cell.source)
        if any(self.open_blocks):
            return self._add_example(cell)
        self._add_text(_OPEN_SOLUTION)
        self._add_example(cell)
        self._add_text(_CLOSE_SOLUTION)
