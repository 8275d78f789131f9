"""How a notebook becomes a page. nbdev runs `Lesson` after its own processors (see `doc_procs`).

nbdev would hide the exported code. Here that code is the lesson, so the page shows it.
"""

import ast
import re
from pathlib import Path
from typing import Any

from fastcore.nbio import mk_cell
from nbdev.process import Processor

from tools.reference import linkable_names

# Fenced code, headings and links are matched first, so that the names inside them are left alone.
_MENTION = re.compile(r"(?ms)^```.*?^```|^#[^\n]*|\[[^\[\]]*\]\([^)]*\)|`([^`\n]+)`")
_IMPORTS = "#| code-fold: true\n#| code-summary: Imports\n"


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

    def cell(self, cell: Any) -> None:
        if cell.cell_type == "raw":
            self.cells.append(cell)
        elif not _is_shown(cell):
            return
        elif cell.cell_type == "markdown":
            self._add_text(_MENTION.sub(self._link, cell.source))
        elif _only_imports(cell) and "echo" not in cell.directives_:
            self._add_imports(_code(cell))
        elif cell.directives_.keys() & {"export", "exporti"}:
            self._add_export(cell)
        elif cell.directives_.get("code-summary") == "Solution":
            self._add_solution(cell)
        else:
            self._add_example(cell)

    def end(self) -> None:
        name = Path(self.nb.path_).name
        self._add_text(f"::: {{.notebook-name}}\nTo run this page, open `nbs/{name}`.\n:::")
        self.nb.cells = self.cells

    def _link(self, mention: re.Match[str]) -> str:
        "Link the first mention of a public name."
        anchor = self.unlinked.pop(mention[1], None)
        return f"[{mention[0]}](reference.qmd#{anchor})" if anchor else mention[0]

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
        draws = any("image/png" in output.get("data", {}) for output in cell.outputs)
        if draws and "fig-alt" not in cell.directives_:
            cell.source = f"#| fig-alt: A figure, described in the text beside it\n{cell.source}"
        self.cells.append(cell)

    def _add_solution(self, cell: Any) -> None:
        "Fold the output along with the code. `code-fold` alone would leave the answer in view."
        cell.source = re.sub(r"(?m)^#\| code-(fold|summary):.*\n", "", cell.source)
        self._add_text('```{=html}\n<details class="solution"><summary>Solution</summary>\n```')
        self._add_example(cell)
        self._add_text("```{=html}\n</details>\n```")
