"""`ftlint rules`: the catalogue."""

import click

from ftlint.audit.settings import settings_in
from ftlint.cli.options import format_option, output_option
from ftlint.cli.output import emit, look
from ftlint.render.json import dumps
from ftlint.render.rulebook import catalogue


@click.command("rules")
@format_option("text", "json")
@output_option
def command(output_format: str, output_path: str | None) -> None:
    """List the rules, each with its severity and first profile."""
    rules = settings_in(".").rules.values()
    if output_format == "text":
        emit(catalogue(rules, look(output_path)), output_path)
        return
    keys = ("id", "summary", "category", "severity", "profile", "options", "references", "off")
    listed = [
        {key: getattr(rule, key) for key in keys}
        | {"severity": rule.chosen_severity or rule.severity}
        for rule in rules
    ]
    emit(dumps({"rules": listed}), output_path)
