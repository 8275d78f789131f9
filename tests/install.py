"""Install the project as its users and its contributors do, outside the checkout, and try it.

    python tests/install.py

The working tree is committed to a temporary repository. One new environment then takes, in turn,
the wheel built from the source distribution, the repository's URL, and an editable clone in which
nbdev's own commands are run. It needs git, and a package index for the dependencies.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tools.floors import requirements  # noqa: E402

USE_THE_PACKAGE = """
import sys
from pathlib import Path
import iph_nb as iph

assert Path(iph.__file__).is_relative_to(sys.prefix), iph.__file__
fit = iph.fit_mle(iph.load_cav(), "gompertz")
assert abs(-2 * fit.loglik - 3934.249) < 0.01, fit.loglik
assert iph.load_psor().n_subjects == 305
iph.plots.plot_states(fit).figure.savefig("states.png")
assert iph.widgets.clock_widget().picture.value
"""
# nbdev would download Quarto, and run the whole suite. Everything else in its commands runs.
NBDEV_DOCS_AND_PREPARE = """
from unittest import mock
from nbdev import quarto

def render(stage, output, **options):
    for page in ("reference.qmd", "sidebar.yml", "site.yml", "guides/teaching.ipynb"):
        assert (stage / page).is_file(), page
    output.mkdir()

with mock.patch.multiple(quarto, _ensure_quarto=mock.DEFAULT, render_quarto=render):
    quarto.nbdev_docs.__wrapped__(n_workers=0)
with mock.patch("nbdev.test.nbdev_test", __wrapped__=mock.Mock()):
    quarto.prepare.__wrapped__()
"""


def run(*command: str | Path, cwd: Path, **variables: str) -> str:
    "What a command prints. It sees nothing of the checkout, and its failure ends the test."
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", errors="replace"
    )
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def snapshot(repository: Path) -> list[str]:
    "Commit the working tree to a new repository, and give the names of its files."
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    names = [name for name in listed.split("\0") if (ROOT / name).is_file()]
    for name in names:
        (repository / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, repository / name)
    run("git", "init", cwd=repository)
    run("git", "add", "--all", cwd=repository)
    settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", *settings, "commit", "--message", "The working tree", cwd=repository)
    return names


def build_wheel(repository: Path, names: list[str], folder: Path) -> Path:
    "Build the source distribution, and from it a wheel that holds the package and nothing else."
    run(sys.executable, "-m", "build", "--outdir", folder, repository, cwd=repository.parent)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    wanted = {name for name in names if name.startswith("iph_nb/")}
    assert packed == wanted, f"The wheel lacks {wanted - packed}, and adds {packed - wanted}."
    return wheel


def try_the_package(scripts: Path, source: str | Path, folder: Path) -> None:
    "Install from `source`, use the library and the command, and uninstall."
    run(scripts / "pip", "install", "--no-compile", source, cwd=folder)
    run(scripts / "python", "-c", USE_THE_PACKAGE, cwd=folder, MPLBACKEND="agg")
    assert "beta" in run(scripts / "iph-nb", "fit", cwd=folder)
    run(scripts / "pip", "uninstall", "--yes", "iph_nb", cwd=folder)


def try_nbdev(scripts: Path, url: str, folder: Path) -> None:
    "In an editable clone, nbdev's own commands must work, and change no file that git sees."
    clone, home = folder / "clone", folder / "home"
    home.mkdir()  # nbdev-install-hooks also edits Jupyter's settings there
    run("git", "clone", url, clone, cwd=folder)
    needed = [x for x in requirements("dev_requirements") if x.startswith(("nbdev", "docstring"))]
    run(scripts / "pip", "install", "--no-compile", "--editable", clone, *needed, cwd=folder)
    commands: list[list[str | Path]] = [
        [scripts / "nbdev-install-hooks"],
        [scripts / "nbdev-readme"],
        [scripts / "python", "-I", "-c", NBDEV_DOCS_AND_PREPARE],  # -I: not from this folder
    ]
    for command in commands:
        run(*command, cwd=clone, HOME=str(home), USERPROFILE=str(home))
        changed = run("git", "status", "--porcelain", cwd=clone)
        assert not changed, f"{command[0]} changed these files:\n{changed}"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        repository, environment = folder / "repository", folder / "environment"
        wheel = build_wheel(repository, snapshot(repository), folder / "dist")
        venv.create(environment, with_pip=True)
        scripts = environment / ("Scripts" if os.name == "nt" else "bin")

        try_the_package(scripts, wheel, folder)
        print("The wheel built from the source distribution works.", flush=True)
        try_the_package(scripts, f"git+{repository.as_uri()}", folder)
        print("An install from a git URL works.", flush=True)
        try_nbdev(scripts, repository.as_uri(), folder)
        print("nbdev's own commands work in a clone, and change nothing.")


if __name__ == "__main__":
    main()
