"""What `draw` writes: one SVG file with its sheets side by side and one under another."""

from collections.abc import Sequence

from ftlint.analysis.analysis import Analysis
from ftlint.model.errors import FtlintError
from ftlint.model.words import counted
from ftlint.render.diagram import cards as carding
from ftlint.render.diagram.layout import MARGIN, PITCH, Sheet, lay_out
from ftlint.render.diagram.lettering import wrap
from ftlint.render.diagram.sheets import LANDSCAPE
from ftlint.render.diagram.symbols import symbols_used
from ftlint.render.markup import render

_GAP = 12
_WIDEST = LANDSCAPE.columns * PITCH + 2 * MARGIN + 2 * _GAP
_NARROWEST = 560
_KEY_WIDTH = 170


def drawing(
    analysis: Analysis,
    tops: Sequence[str],
    depth: int | None = None,
    success: bool = False,
    only_sheet: int | None = None,
) -> str:
    model = analysis.model
    roots = carding.with_outside_causes(model, tops)
    cards = carding.cards_of(model, roots, success)
    levels = carding.levels(cards, roots)
    developed = {key for key, level in levels.items() if depth is None or level < depth}
    cards = carding.with_figures(carding.pruned(cards, roots, developed), analysis, success)
    sheets = lay_out(cards, roots).sheets
    total = len(sheets)
    if only_sheet is not None:
        if only_sheet > total:
            raise FtlintError(f"there is no sheet {only_sheet}: it has {counted(total, 'sheet')}")
        sheets = [sheets[only_sheet - 1]]

    shelved = _shelve(sheets)
    width = max(_NARROWEST, *(x + sheet.width + _GAP for sheet, x, _ in shelved))
    title = ("Success tree: " if success else "") + (model.title or model.path)
    return render(
        "diagram/drawing.svg.j2",
        title=title,
        title_lines=wrap(title, (width - 2 * _GAP) / 16.5, 3),
        shelved=shelved,
        total=total,
        width=width,
        depth=max(y + sheet.height for sheet, _, y in shelved),
        key=symbols_used(sheets),
        key_width=_KEY_WIDTH,
        notes=wrap(carding.figures_note(cards), (width - 2 * _GAP) / 11, 9),
    )


def _shelve(sheets: Sequence[Sheet]) -> list[tuple[Sheet, int, int]]:
    """Each sheet's corner, in reading order."""
    shelved, x, y, bottom = [], _GAP, 0, 0
    for sheet in sheets:
        if x + sheet.width + _GAP > _WIDEST:
            x, y = _GAP, bottom + _GAP
        shelved.append((sheet, x, y))
        x, bottom = x + sheet.width + _GAP, max(bottom, y + sheet.height)
    return shelved
