"""A model to ftlint's own format, as one file."""

from collections.abc import Iterable, Mapping
from pathlib import PurePath

from ftlint.formats.native.schema import VERSION
from ftlint.formats.writers.values import Number, as_printed, event_number, quantity
from ftlint.formats.writers.yaml_layout import InLine, lines
from ftlint.model.nodes import Claim, Event, Gate, Moe, Waiver
from ftlint.model.tree import Group, Model

Keys = dict[str, object]
# What an event writes to undo a key that its data record would give it.
_BLANK: Keys = {"type": "basic", "refs": []}


def write(model: Model) -> tuple[bytes, list[str]]:
    records = {name: _event(record) for name, record in model.failure_data.items()}
    nodes = (*model.gates.values(), *model.events.values())
    mission = None if model.phases else model.mission_time
    head: Keys = {
        "ftlint": VERSION,
        **_kept(model, "title", "description"),
        "top": model.tops[0] if len(model.tops) == 1 else model.tops,
        "mission_time": None if mission is None else quantity(mission, "h", model, "mission_time"),
        "phases": {p: quantity(t, "h", model, f"phases.{p}") for p, t in model.phases.items()},
    }
    sections: Keys = {
        "scope": dict(model.scope),
        "ground_rules": dict(model.ground_rules),
        "assumptions": list(model.assumptions),
        "sources": {n: _kept(s, "kind", "ref", "date", "url") for n, s in model.sources.items()},
        "failure_data": records,
        "gates": {name: _gate(gate) for name, gate in model.gates.items()},
        "events": {
            name: _less(_event(event), records.get(event.data or "", {}))
            for name, event in model.events.items()
        },
        "common_cause": {name: _group(group) for name, group in model.groups.items()},
        **{k: [e.names for e in getattr(model, k)] for k in ("exclusive", "mutex", "sequences")},
        "dependencies": [
            _kept(each, "trigger", "dependents")
            | ({"probability": quantity(each.probability)} if each.probability < 1 else {})
            for each in model.dependencies
        ],
        "scenarios": [
            _kept(each, "text", "gate") | {"failed": each.failed, "occurs": each.occurs}
            for each in model.scenarios
        ],
        "moe": {node.name: _moe(node.moe[1:]) for node in nodes if node.moe[1:]},
        "waive": _waivers(model.waive),
    }
    blocks = [_given(head), *({k: v} for k, v in (_given(sections) | _kept(model, "meta")).items())]
    text = "\n\n".join("\n".join(lines(block)) for block in blocks) + "\n"
    notices = []
    if model.format == "ftlint":
        name = PurePath(model.path).name
        notices.append(f"comments in {name} are not kept, and what it includes is merged in")
    return text.encode(), notices


def _given(keys: Mapping[str, object]) -> Keys:
    return {key: value for key, value in keys.items() if value not in (None, (), [], {})}


def _kept(item: object, *keys: str) -> Keys:
    """The fields that are written just as they are held."""
    return {key: value for key in keys if (value := getattr(item, key)) not in (None, ())}


def _annotations(item: Gate | Event | Group) -> Keys:
    return _given({"waive": _waivers(item.waive)}) | _kept(item, "notes", "meta")


def _waivers(waivers: Iterable[Waiver]) -> Keys:
    return {
        each.rule: _kept(each, "reason", "by")
        | _given({"until": each.until and Number(each.until.isoformat())})
        if each.by is not None or each.until or not each.reason
        else each.reason
        for each in waivers
    }


def _moe(entries: tuple[Moe, ...]) -> Keys:
    """A file holds a node's own confirmation and one at its top, so further ones are joined."""
    under = dict.fromkeys(name for each in entries for name in each.under)
    reason = "; ".join(dict.fromkeys(each.reason for each in entries if each.reason))
    return {"under": list(under), **_given({"reason": reason or None})} if entries else {}


def _gate(gate: Gate) -> Keys:
    first, *rest = gate.inputs
    logic = {
        "not": first,
        "at_least": InLine(k=gate.k, of=gate.inputs),
        "inhibit": InLine(zip(("input", "condition"), gate.inputs, strict=False)),
        "spare": InLine(primary=first, spares=rest, **_kept(gate, "switch")),
        "phased": InLine(zip(gate.phases, gate.inputs, strict=False)),
    }.get(gate.kind, gate.inputs)
    target = gate.target and quantity(
        gate.target.value, "/h" * gate.target.per_hour, gate, "target"
    )
    keys = (
        _kept(gate, "text", "severity", "fault") | _given({"target": target}) | {gate.kind: logic}
    )
    if gate.claimed is not None:
        keys["claimed"] = _claim(gate.claimed)
    return keys | _given({"moe": _moe(gate.moe[:1])}) | _kept(gate, "refs") | _annotations(gate)


def _claim(claim: Claim) -> Keys:
    keys: Keys = {}
    if claim.probability is not None:
        keys["probability"] = as_printed(claim.probability, claim, "probability")
    if claim.cut_sets is not None:
        keys["cut_sets"] = [each.events for each in claim.cut_sets]
    cutoff = None if claim.cutoff is None else quantity(claim.cutoff)
    return keys | _kept(claim, "max_order") | _given({"cutoff": cutoff})


def _event(event: Event) -> Keys:
    evidence = event.evidence and {
        "failures": event.evidence.failures,
        "demands": event.evidence.demands and quantity(event.evidence.demands),
        "time": event.evidence.time and quantity(event.evidence.time, "h", event, "evidence.time"),
    }
    traits = {trait: one[0] if len(one) == 1 else one for trait, one in event.traits.items()}
    return {
        **_kept(event, "text"),
        **({} if event.type == "basic" else {"type": event.type}),
        **_kept(event, "state", "data"),
        **event_number(event),
        **_kept(event, "latent", "role", "source", "justification"),
        **_given({"evidence": evidence and InLine(_given(evidence))}),
        **_kept(event, "component", "mode", "dal", "common_cause_of", "refs"),
        **_given({"traits": InLine(traits), "moe": _moe(event.moe[:1])}),
        **_annotations(event),
    }


def _less(own: Keys, record: Keys) -> Keys:
    """The keys that an event must write itself, given what its data record fills in."""
    keys = {key: value for key, value in own.items() if key not in record or record[key] != value}
    keys |= {key: blank for key, blank in _BLANK.items() if key in record and key not in own}
    inherited, held = record.get("traits"), own.get("traits", {})
    if isinstance(inherited, dict) and isinstance(held, dict) and inherited != held:
        both = dict.fromkeys(inherited, ()) | held
        keys["traits"] = InLine({t: v for t, v in both.items() if inherited.get(t) != v})
    return keys


def _group(group: Group) -> Keys:
    factors: Keys = {"beta": None if group.beta is None else quantity(group.beta)}
    factors |= {key: list(map(quantity, getattr(group, key) or ())) for key in ("mgl", "alpha")}
    rest = _kept(group, "testing", "source", "justification") | _annotations(group)
    return _kept(group, "text", "members") | _given(factors) | rest
