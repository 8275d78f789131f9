"Print pip constraints that hold each dependency at the lowest version that settings.ini admits."

from configparser import ConfigParser
from pathlib import Path


def requirements(*fields: str) -> list[str]:
    "The requirements listed under these fields of settings.ini."
    parser = ConfigParser()
    parser.read(Path(__file__).parents[1] / "settings.ini", encoding="utf-8")
    return [line for field in fields for line in parser["DEFAULT"][field].split()]


def floors() -> list[str]:
    "An exact pin for everything that a user of the package installs."
    return [x.replace(">=", "==") for x in requirements("requirements", "formats_requirements")]


if __name__ == "__main__":
    print("\n".join(floors()))
