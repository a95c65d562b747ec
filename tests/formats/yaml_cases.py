"""Loading YAML from a string, for tests that use the `folder` fixture."""

import pytest

from ftlint.formats.load import load
from ftlint.model.errors import InvalidModelError
from tests.helpers import write


def model_of(text, **given):
    return load(str(write("m.ft.yaml", text)), **given)


def errors_in(path, **given):
    with pytest.raises(InvalidModelError) as caught:
        load(str(path), **given)
    return caught.value.findings


def errors_of(text):
    return errors_in(write("m.ft.yaml", text))


def one_event(body):
    """The body starts on line 5."""
    return f"ftlint: 1\ntop: A\nevents:\n  A:\n    {body}\n"
