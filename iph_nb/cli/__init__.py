"""The command `iph-nb`."""

from .commands import main

__all__ = ["main"]
