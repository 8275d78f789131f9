"Build the site into _docs: with Quarto where it is installed, and otherwise with smalldocs."

import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from fastcore.nbio import read_nb
from nbdev.config import nbpath2html
from nbdev.serve import proc_nbs
from smalldocs.cli import main as smalldocs
from smalldocs.layout import KATEX

from tools.reference import Undocumented

ROOT = Path(__file__).parents[1]
_KATEX_FILE = re.compile(
    r"package/(?:dist/)?(LICENSE|katex\.min\.\w+|contrib/auto-render\.min\.js|fonts/[\w-]+\.\w+)"
)


def _sidebar_pages(entry: Any) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    elif isinstance(entry, list):
        for item in entry:
            yield from _sidebar_pages(item)
    elif entry:
        yield from _sidebar_pages([entry.get("href"), entry.get("contents")])


def source_problems(nbs: Path) -> list[str]:
    "Whatever would leave a notebook, or a part of one, off the site."
    config = yaml.safe_load((nbs / "_quarto.yml").read_text(encoding="utf-8"))
    listed = Counter(_sidebar_pages(config["website"]["sidebar"]))
    found = sorted(
        x.name.removesuffix(".py")
        for pattern in ("*.ipynb", "*.qmd", "*.qmd.py")
        for x in nbs.glob(pattern)
    )
    problems = [f"Add {x} to the sidebar in _quarto.yml." for x in found if x not in listed]
    problems += [
        f"The sidebar in _quarto.yml lists {x}, which is not in nbs/."
        for x in listed
        if x not in found
    ]
    problems += [f"The sidebar in _quarto.yml lists {x} twice." for x in listed if listed[x] > 1]
    owners: dict[Path, str] = {}
    for name in found:
        page = nbpath2html(name)
        if owners.setdefault(page, name) != name:
            problems.append(f"{owners[page]} and {name} would both become {page}; rename one.")
        # nbdev takes the title from the first cell, and drops whatever else is in it.
        if name.endswith(".ipynb") and not re.fullmatch(
            r"# .+\s+> .+\s*", read_nb(nbs / name).cells[0].source
        ):
            problems.append(f"The first cell of {name} must hold only '# Title' and '> Subtitle'.")
    return problems


def drop_numbers(stage: Path) -> None:
    "Name the staged notebooks after nbdev's pages, since smalldocs ignores `output-file`."
    names = {x.name: nbpath2html(x).with_suffix(".ipynb").name for x in stage.glob("*.ipynb")}
    # Only the targets of links and the entries of the sidebar change, not names in the text.
    target = re.compile(r"(?:(?<=\]\()|(?<=- )|(?<=href: ))\w+\.ipynb")
    for file in [*stage.glob("*.ipynb"), *stage.glob("*.qmd"), stage / "_quarto.yml"]:
        text = target.sub(lambda x: names.get(x[0], x[0]), file.read_text(encoding="utf-8"))
        text = re.sub(r"output-file: \w+\.html", "", text, count=1)
        file.unlink()
        file.with_name(names.get(file.name, file.name)).write_text(text, encoding="utf-8")


def carry_katex(site: Path) -> None:
    "Put KaTeX into the site if npm can supply it, so that mathematics needs no network."
    package, npm = KATEX.split("/")[-2], shutil.which("npm")
    with tempfile.TemporaryDirectory() as folder:
        if npm:
            options = ["--prefer-offline", "--fetch-retries=0", "--fetch-timeout=30000"]
            subprocess.run([npm, "pack", *options, package], cwd=folder, capture_output=True)
        archive = next(Path(folder).glob("*.tgz"), None)
        if archive is None:
            print(f"npm could not supply {package}, so the pages will load it from {KATEX}.")
            return
        with tarfile.open(archive) as tar:
            for member in tar:
                if (name := _KATEX_FILE.fullmatch(member.name)) and (
                    data := tar.extractfile(member)
                ):
                    copy = site / "site_libs/katex" / name[1]
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    copy.write_bytes(data.read())
    for page in site.glob("*.html"):
        text = page.read_text(encoding="utf-8")
        page.write_text(text.replace(KATEX, "site_libs/katex"), encoding="utf-8")


def render(stage: Path) -> None:
    "Render the staged pages into the folder _docs beside them."
    if quarto := shutil.which("quarto"):
        if subprocess.run([quarto, "render", "--no-execute"], cwd=stage).returncode:
            sys.exit("Quarto could not build the site; see its messages above.")
        return
    print("Quarto is not installed, so smalldocs builds the site.", flush=True)
    drop_numbers(stage)
    if smalldocs(["render", "--strict", "--quiet", str(stage)]):
        sys.exit("smalldocs could not build the site cleanly; see its messages above.")
    carry_katex(stage / "_docs")


def main() -> None:
    shutil.rmtree(ROOT / "_docs", ignore_errors=True)  # a failed build must not leave an old site
    if problems := source_problems(ROOT / "nbs"):
        sys.exit("\n".join(problems))
    try:
        stage = proc_nbs(n_workers=0, force=True, skip_folder_re=r"^([_.]|checks$)")
    except Undocumented as error:
        sys.exit(str(error))
    render(stage)
    shutil.move(stage / "_docs", ROOT)
    shutil.rmtree(stage)
    print("The site is in _docs. To read it: python3 -m http.server -b 127.0.0.1 -d _docs")


if __name__ == "__main__":
    main()
