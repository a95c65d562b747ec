"""`ftlint schema`: the JSON Schemas that editors use."""

import json

import click

from ftlint.audit.settings_keys import settings_schema
from ftlint.cli.options import output_option
from ftlint.cli.output import emit
from ftlint.formats.native.schema import model_schema


@click.command("schema")
@click.option("--settings", is_flag=True, help="The schema of .ftlint.yaml instead.")
@output_option
def command(settings: bool, output_path: str | None) -> None:
    """Print the JSON Schema of a model, for an editor to complete keys."""
    emit(json.dumps(settings_schema() if settings else model_schema(), indent=2), output_path)
