"""ftlint's own YAML format."""

from ftlint.formats.native.reader import read

__all__ = ["read"]
