"""A review for a person to read: on one screen of a terminal, or in a pull request."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ftlint.audit.review import ModelChange, Review
from ftlint.model.finding import Finding
from ftlint.model.words import counted
from ftlint.render import markdown
from ftlint.render import review_words as words
from ftlint.render.audit_words import impact_text
from ftlint.render.frames import frames, headline
from ftlint.render.terminal import closing, concise
from ftlint.render.text import Look, safe

MOST_TOPS, MOST_CHANGES, CHANGES_IN_MARKDOWN = 5, 12, 50
MOST_FRAMES, MOST_OF_A_RULE, MOST_FIXED = 3, 3, 5


def review_text(review: Review, look: Look, sets: int | None, everything: bool) -> str:
    audit, fixed = review.audit, review.fixed[: None if everything else MOST_FIXED]
    lines = [line for model in review.models for line in _model(model, look, sets, everything)]
    framed = len(audit.findings) if everything else min(audit.count("high"), MOST_FRAMES)
    found = frames(audit.findings[:framed], audit.files, look)
    found += _joined([*_in_brief(audit.findings, framed, look)])
    after = [
        *(line for f in fixed for line in look.wrap(f.message, safe(f"fixed[{f.rule}]: "), "  ")),
        *_more(len(review.fixed) - len(fixed), "fixed finding", ""),
        *([""] if fixed else []),
    ]
    return _joined(lines) + found + _joined(after) + _summary(review, look)


def review_concise(review: Review, look: Look) -> str:
    lines = [
        safe(f"{model.path}: {top.top} {words.outcome(top)}; logic {top.logic or model.status}")
        for model in review.models
        for top in words.moved_tops(model)
    ]
    findings = concise(review.audit.findings, look)
    return _joined(lines) + findings + _summary(review, Look(look.color))


def review_markdown(review: Review, sets: int | None) -> str:
    lines = markdown.findings_table(review.audit.findings)
    for model in review.models:
        lines += ["", f"### {markdown.text(words.heading(model))}"]
        tops, changes = words.moved_tops(model), words.by_weight(model.changes)
        for top in tops[:MOST_TOPS]:
            lines += [
                "",
                f"**Top {markdown.text(top.top)}:** {markdown.text(words.outcome(top))}",
                "",
            ]
            for caption, text in words.details(top, sets):
                text = {"+ ": "added ", "- ": "removed "}.get(text[:2], text[:2]) + text[2:]
                lines.append((f"- {caption}: " if caption else "  - ") + markdown.text(text))
        rows = [
            (c.nature, *map(markdown.text, (words.change_text(c), words.effect_text(c, model))))
            for c in changes[:CHANGES_IN_MARKDOWN]
        ]
        lines += markdown.table(("Class", "Change", "Effect alone"), rows)
        for count, noun in ((len(tops) - MOST_TOPS, "top"), (len(changes) - len(rows), "change")):
            lines += ["", f"And {counted(count, f'more {noun}')}."] if count > 0 else []
    fixed = [(markdown.text(f.rule), markdown.sentence(f.message)) for f in review.fixed]
    lines += [*markdown.table(("Fixed", "Finding"), fixed), *markdown.remarks(review.audit)]
    return markdown.document(f"ftlint diff: {words.tally(review)}", words.conclusion(review), lines)


def _model(model: ModelChange, look: Look, sets: int | None, everything: bool) -> Iterator[str]:
    yield look.paint(safe(words.heading(model)), bold=True)
    changes = words.by_weight(model.changes)
    shown = changes[: None if everything else MOST_CHANGES]
    if changes:
        yield f"  {counted(len(changes), 'change')}"
    elif model.old and model.new:
        yield "  no change in meaning"
    for change in shown:
        effect = words.effect_text(change, model)
        text = words.change_text(change) + (f"  [alone: {effect}]" if effect else "")
        yield from look.wrap(text, f"    {change.nature:<8}", " " * 14)
    yield from _more(len(changes) - len(shown), "change", "    ")

    tops = words.moved_tops(model)
    for top in tops[: None if everything else MOST_TOPS]:
        missed = top.new is not None and top.new.meets_target is False
        for line in look.wrap(f"{top.top}: {words.outcome(top)}", "  ", "    "):
            yield look.paint(line, "red" if missed else None, bold=True)
        for caption, text in words.details(top, sets):
            yield from look.wrap(text, f"    {caption:<12}", " " * 18)
    yield from _more(0 if everything else len(tops) - MOST_TOPS, "changed top", "  ")
    if same := len(model.results) - len(tops):
        yield f"  {counted(same, 'top')} with the same logic and result"
    yield ""


def _in_brief(findings: Sequence[Finding], framed: int, look: Look) -> Iterator[str]:
    """A few of each rule, without source and help, so that what changed stays on the screen."""
    seen = Counter(finding.rule for finding in findings[:framed])
    for finding in findings[framed:]:
        seen[finding.rule] += 1
        if seen[finding.rule] <= MOST_OF_A_RULE:
            yield from (headline(finding, look, bold=False), f"  --> {safe(str(finding.span))}")
            if finding.impact:
                yield from look.wrap(impact_text(finding.impact), "   = impact: ", "     ")
    for rule, count in seen.items():
        yield from _more(count - MOST_OF_A_RULE, f"{safe(rule)} finding", "")
    if findings[framed:]:
        yield from ["For every finding with its source and help, add --all.", ""]


def _more(count: int, noun: str, indent: str) -> list[str]:
    return [f"{indent}... and {counted(count, f'more {noun}')}; see --all"] if count > 0 else []


def _summary(review: Review, look: Look) -> str:
    counts = words.tally(review) if review.models else ""
    return closing(review.audit, counts, words.conclusion(review), look)


def _joined(lines: Sequence[str]) -> str:
    return "".join(f"{line}\n" for line in lines)
