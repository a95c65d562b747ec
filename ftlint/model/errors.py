"""The errors that users can cause. Anything else that is raised is a bug in ftlint."""

from collections.abc import Iterable, Mapping

from ftlint.model.finding import Finding
from ftlint.model.span import SourceFile


class FtlintError(Exception):
    """The job cannot be done, and the message says why."""


class InvalidModelError(FtlintError):
    """A file does not load. `findings` holds every independent reason, with its place."""

    def __init__(self, findings: Iterable[Finding], files: Mapping[str, SourceFile]) -> None:
        self.findings = tuple(findings)
        self.files = files
        super().__init__(self.findings, files)

    def __str__(self) -> str:
        return "\n".join(f"{finding.span}: {finding.message}" for finding in self.findings)


class UnsolvedError(FtlintError):
    """A valid model has a result that ftlint can neither compute nor bound."""
