"""The linter and audit tool for fault trees kept as code: `load`, `check`, `analyze` and `diff`."""

from importlib import import_module
from typing import TYPE_CHECKING

from ftlint.version import __version__ as __version__

if TYPE_CHECKING:
    from ftlint.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        # Lazy, since the command imports this package too and needs only a part of it.
        if name in ("load", "check", "analyze", "diff", "__all__") or name[:1].isupper():
            return getattr(import_module("ftlint.api"), name)
        raise AttributeError(f"module 'ftlint' has no attribute {name!r}")
