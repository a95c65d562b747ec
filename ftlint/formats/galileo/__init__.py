"""Galileo's text format for dynamic fault trees, as Storm and DFTCalc read it."""

from typing import cast

from ftlint.formats.assembly import mention
from ftlint.formats.galileo.events import Basic, basic_event
from ftlint.formats.galileo.gates import Listing, is_keyword, listing
from ftlint.formats.galileo.meaning import check_listings, with_dormancy
from ftlint.formats.galileo.rewriting import with_forced_gates, with_stages
from ftlint.formats.galileo.statements import is_mark, read_statements
from ftlint.formats.reading import Quoted, Reading
from ftlint.model.errors import FtlintError
from ftlint.model.nodes import Gate, GateKind
from ftlint.model.span import Span, Written
from ftlint.model.tree import Dependency, Model, NameList


def read(reading: Reading) -> Model:
    if reading.options.extra:
        raise FtlintError("a Galileo model is one file, so no other can be read with it")
    tops, listings, basics = _sorted_statements(reading)
    if not tops:
        advice = 'name the top gate like `toplevel "System";`'
        reading.error(Span(reading.path), "the file has no `toplevel` statement", advice)
    for extra in tops[1:]:
        reading.error(extra.span, "a Galileo file has only one `toplevel` statement")
    model = _model(reading, tops[:1], listings, basics)
    check_listings(reading, model, listings.values(), basics)
    if reading.options.mission_time is None and any(e.is_timed for e in model.events.values()):
        reading.notice("a Galileo file holds no mission time: give one with --mission-time")
    weibulls = [name for name, basic in basics.items() if basic.event.weibull]
    mention(reading, weibulls, "event", "`rate` is read as the Weibull scale, as Storm does")
    model = with_dormancy(reading, model, listings.values())
    return with_forced_gates(reading, with_stages(reading, model, basics))


def _sorted_statements(
    reading: Reading,
) -> tuple[list[Written], dict[str, Listing], dict[str, Basic]]:
    tops: list[Written] = []
    listings: dict[str, Listing] = {}
    basics: dict[str, Basic] = {}
    defined: dict[str, Span] = {}
    for name, *rest in read_statements(reading, reading.path):
        reading.limit_nodes(len(defined), name.span)
        opening = "" if isinstance(name, Quoted) else name.text.lower()
        if opening == "toplevel" and rest:
            tops.append(rest[0])
            if len(rest) > 1:
                reading.error(rest[1].span, "`toplevel` takes one name, and then a `;`")
                reading.incomplete = True
        elif opening == "param" and len(rest) == 1:
            message = f"the file holds no value for the parameter `{rest[0].text}`"
            reading.give_up(rest[0].span, message, "write numbers wherever it is used")
        elif not rest or not name.text:
            advice = "look for a stray `;` before it: tools differ on what that means"
            reading.error(name.span, f"`{name.text}` is left over between statements", advice)
        elif defined.setdefault(name.text, name.span) != name.span:
            reading.duplicate(name.text, name.span, defined[name.text])
        elif len(rest) > 1 and is_mark(rest[1], "=") and rest[0].text[:4].lower() != "pdep":
            basics[name.text] = basic_event(reading, name, rest)
        else:
            listings[name.text] = listing(reading, name, rest[0], rest[1:])
    for each in listings.values():
        if word := next(
            (c for c in each.children if is_keyword(c) and c.text not in defined), None
        ):
            message = f"the statement of `{each.name.text}` needs a `;` before this one"
            reading.error(word.span, message)
            reading.incomplete = True
    return tops, listings, basics


def _model(
    reading: Reading, tops: list[Written], listings: dict[str, Listing], basics: dict[str, Basic]
) -> Model:
    def of_kind(*kinds: str) -> dict[str, Listing]:
        return {name: each for name, each in listings.items() if each.kind in kinds}

    dummies, silent = of_kind("fdep"), of_kind("fdep", "mutex", "inspection")
    uses = [*tops, *(child for each in listings.values() for child in each.children)]
    used = {word.text for word in uses}
    for word in uses:
        if word.text in silent and (word.text not in dummies or word in tops):
            message = f"`{word.text}` acts on other nodes and has no output, so it cannot be used"
            reading.error(word.span, message)
            reading.misplaced.add(word.text)
    gates, dropped = {}, []
    for name, each in listings.items():
        if name in silent or (each.kind == "seq" and name not in used):
            continue
        inputs = [child for child in each.children if child.text not in dummies]
        dropped += [child.text for child in each.children if child.text in dummies]
        if each.kind == "refused":
            reading.damaged.add(each.name.span)
        kind = "and" if each.kind in ("seq", "sand", "refused") else each.kind
        gates[name] = Gate(
            name=name,
            kind=cast(GateKind, kind),
            inputs=tuple(child.text for child in inputs),
            input_spans=tuple(child.span for child in inputs),
            k=each.k,
            span=each.name.span,
            written={kind: each.keyword},
        )
    what = "listed as an input, but never fails itself, so left out of the gate"
    mention(reading, list(dict.fromkeys(dropped)), "`fdep` node", what)
    return Model(
        format="galileo",
        tops=tuple(top.text for top in tops),
        span=tops[0].span if tops else Span(reading.path),
        gates=gates,
        events={name: basic.event for name, basic in basics.items()},
        dependencies=tuple(map(_dependency, dummies.values())),
        sequences=tuple(_names(e) for e in of_kind("seq", "sand").values() if len(e.children) > 1),
        mutex=tuple(_names(each) for each in of_kind("mutex").values() if len(each.children) > 1),
        cannot_hold=frozenset(("text", "sources", "scope", "moe")),
    )


def _dependency(fdep: Listing) -> Dependency:
    trigger, *dependents = fdep.children
    return Dependency(
        trigger=trigger.text,
        dependents=tuple(dict.fromkeys(word.text for word in dependents)),
        probability=fdep.probability,
        span=fdep.name.span,
        written={"trigger": trigger, **{f"dependents.{word.text}": word for word in dependents}},
    )


def _names(each: Listing) -> NameList:
    return NameList(
        names=tuple(word.text for word in each.children),
        span=each.name.span,
        written={f"names.{word.text}": word for word in each.children},
    )
