"""`ftlint explain`: a rule's page."""

import click

from ftlint.audit.rulebook import rulebook, unknown_rule
from ftlint.audit.settings import settings_in
from ftlint.cli.output import emit, look
from ftlint.model.errors import FtlintError
from ftlint.render.rulebook import rule_page


@click.command("explain")
@click.argument("rule")
def command(rule: str) -> None:
    """Say what a rule finds, why that matters and what to do."""
    if rule.lower() in rulebook():
        emit(rule_page(rulebook()[rule.lower()], look()))
        return
    settings = settings_in(".")
    if rule not in settings.rules:
        raise FtlintError(unknown_rule(rule, settings.rules))
    text = f"`{rule}` is a custom rule of {settings.path}: {settings.rules[rule].summary}"
    emit("\n".join(look().wrap(text)))
