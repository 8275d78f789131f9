"Build the site into _docs: with Quarto where it is installed, and otherwise with smalldocs."

import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import yaml
from fastcore.nbio import read_nb
from nbdev.config import nbpath2html
from nbdev.serve import proc_nbs
from smalldocs.cli import main as smalldocs
from smalldocs.layout import KATEX

from tools.notebooks import OFF_SITE, site_notebooks
from tools.pages import fold_solutions

ROOT = Path(__file__).parents[1]
_KATEX_FILE = re.compile(
    r"package/(?:dist/)?(LICENSE|katex\.min\.\w+|contrib/auto-render\.min\.js|fonts/[\w-]+\.\w+)"
)


def source_problems(nbs: Path) -> list[str]:
    "Whatever would leave a notebook, or a part of one, off the site."
    problems = []
    owners: dict[Path, str] = {}
    for name in site_notebooks(nbs):
        page, cells = nbpath2html(name), read_nb(nbs / name).cells
        if owners.setdefault(page, name) != name:
            problems.append(f"{owners[page]} and {name} would both become {page}; rename one.")
        # nbdev takes the title from the first cell, and drops whatever else is in it.
        if not re.fullmatch(r"# .+\s+> .+\s*", cells[0].source):
            problems.append(f"The first cell of {name} must hold only '# Title' and '> Subtitle'.")
        open_blocks: list[bool] = []
        for cell in cells:
            if cell.cell_type == "markdown":
                fold_solutions(cell.source, open_blocks)
        if open_blocks:
            problems.append(f"A ':::' block in {name} is never closed, and would hide the rest.")
    return problems


def drop_numbers(stage: Path) -> None:
    "Name the staged lessons after nbdev's pages, since smalldocs ignores `output-file`."
    names = {x.name: nbpath2html(x).with_suffix(".ipynb").name for x in stage.glob("*.ipynb")}
    # Only the targets of links and the entries of menus change, not names in the text.
    target = re.compile(r"(\]\((?:\.\.?/)*|href: )(\d\w+\.ipynb)")
    for file in [*stage.rglob("*.ipynb"), *stage.glob("*.qmd"), *stage.glob("*.yml")]:
        text = target.sub(
            lambda x: f"{x[1]}{names.get(x[2], x[2])}", file.read_text(encoding="utf-8")
        )
        text = re.sub(r"output-file: \w+\.html", "", text, count=1)
        file.write_text(text, encoding="utf-8")
    for old, new in names.items():
        (stage / old).rename(stage / new)


def drop_math_method(config: Path) -> None:
    "smalldocs always uses KaTeX, and complains of the setting that tells Quarto to."
    if config.is_file():
        settings = yaml.safe_load(config.read_text(encoding="utf-8"))
        settings["format"]["html"].pop("html-math-method", None)
        config.write_text(yaml.dump(settings, sort_keys=False), encoding="utf-8")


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
    for page in site.rglob("*.html"):
        up = "../" * len(page.parent.relative_to(site).parts)
        text = page.read_text(encoding="utf-8")
        page.write_text(text.replace(KATEX, f"{up}site_libs/katex"), encoding="utf-8")


def render(stage: Path) -> None:
    "Render the staged pages into the folder _docs beside them."
    if quarto := shutil.which("quarto"):
        if subprocess.run([quarto, "render", "--no-execute"], cwd=stage).returncode:
            sys.exit("Quarto could not build the site; see its messages above.")
    else:
        print("Quarto is not installed, so smalldocs builds the site.", flush=True)
        drop_numbers(stage)
        drop_math_method(stage / "site.yml")
        if smalldocs(["render", "--strict", "--quiet", str(stage)]):
            sys.exit("smalldocs could not build the site cleanly; see its messages above.")
    carry_katex(stage / "_docs")


def main() -> None:
    shutil.rmtree(ROOT / "_docs", ignore_errors=True)  # a failed build must not leave an old site
    if problems := source_problems(ROOT / "nbs"):
        sys.exit("\n".join(problems))
    stage = proc_nbs(n_workers=0, force=True, skip_folder_re=rf"^([_.]|{OFF_SITE}$)")
    render(stage)
    shutil.move(stage / "_docs", ROOT)
    shutil.rmtree(stage)
    print("The site is in _docs. To read it: python3 -m http.server -b 127.0.0.1 -d _docs")


if __name__ == "__main__":
    main()
