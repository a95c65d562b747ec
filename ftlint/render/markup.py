"""The templates of HTML and SVG, in which every value is escaped."""

import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ftlint.model import words
from ftlint.render.diagram import boxes, layout, symbols

# XML cannot hold most of these, and the two overrides make text read in a false order.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202d\u202e\ufffe\uffff]")


def render(template: str, **values: object) -> str:
    """`template` is a path from this folder."""
    text = _environment().get_template(template).render(values)
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def _typeset(text: str) -> Markup:
    """Real arrows, and no line break at the minus sign of an exponent."""
    escaped = str(escape(text.replace(" -> ", " \N{RIGHTWARDS ARROW} ")))
    return Markup(re.sub(r"\b\d(\.\d+)?e-\d+", r'<span class="whole">\g<0></span>', escaped))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        figure=words.figure,
        hours=words.hours,
        counted=words.counted,
        whole="{:,}".format,
        typeset=_typeset,
    )
    environment.globals.update(
        SYMBOLS=symbols.SYMBOLS, BOX_WIDTH=boxes.BOX_WIDTH, TO_SYMBOL=layout.TO_SYMBOL
    )
    return environment
