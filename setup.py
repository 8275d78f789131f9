"""Hand the fields of settings.ini to setuptools; pyproject.toml holds the rest."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import setup
from setuptools.command.editable_wheel import editable_wheel


class EditableWithTools(editable_wheel):
    """An editable install also exposes `tools`, which nbdev-docs imports. No wheel holds it."""

    def run(self) -> None:
        self.distribution.packages = [*self.distribution.packages, "tools"]
        super().run()


parser = ConfigParser()
parser.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = parser["DEFAULT"]

extras = {
    extra: settings[f"{extra}_requirements"].split()
    for extra in ("formats", "dev", "lab", "browser")
}
extras["dev"] += extras["formats"]

setup(
    description=settings["description"],
    keywords=settings["keywords"].split(),
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    cmdclass={"editable_wheel": EditableWithTools},
)
