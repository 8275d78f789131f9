"Find the notebooks of the site, and read their titles."

from pathlib import Path

from fastcore.nbio import read_nb

NBS = Path(__file__).parents[1] / "nbs"
OFF_SITE = "tests"


def site_notebooks(nbs: Path = NBS) -> list[str]:
    "The path from `nbs` of every notebook that becomes a page, in alphabetical order."
    paths = [path.relative_to(nbs) for path in nbs.rglob("*.ipynb")]
    return sorted(
        path.as_posix()
        for path in paths
        if path.parts[0] != OFF_SITE and not any(part[0] in "._" for part in path.parts)
    )


def title_of(notebook: Path) -> str:
    "The heading in a notebook's first cell."
    return read_nb(notebook).cells[0].source.splitlines()[0].removeprefix("# ")
