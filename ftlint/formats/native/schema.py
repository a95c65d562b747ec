"""The keys of a whole file, and the JSON Schema that editors use."""

from ftlint.formats.fields import Key, list_of, named, record
from ftlint.formats.kinds import (
    BOOLEAN,
    NAME,
    NAME_LISTS,
    NAMES,
    PROBABILITY,
    TEXT,
    TEXTS,
    TIME,
    choice,
    numbers,
)
from ftlint.formats.native.keys import ANNOTATIONS, DATA, EVENT, GATE, META, MOE, PROVENANCE, WAIVE
from ftlint.formats.scan import Kind, Schema

VERSION = 1

_SCOPE = {
    "boundary": Key(TEXT, "What is inside the analysis, and what is outside."),
    "resolution": Key(TEXT, "How far down the causes are followed."),
    "initial_state": Key(TEXT, "The state of the system as the mission starts."),
}
_GROUND_RULES = {
    "human_error": Key(TEXT, "How human error is modelled, or why it is left out."),
    "common_cause": Key(TEXT, "How common causes are modelled, or why they are left out."),
    "software": Key(TEXT, "How software is modelled, or why it is left out."),
    "latency": Key(TEXT, "How latent failures are modelled, or why they are left out."),
}
_SOURCE = {
    "kind": Key(
        choice("field", "test", "vendor", "handbook", "simulation", "expert"),
        "How the numbers were obtained.",
    ),
    "ref": Key(TEXT, "The document, so that a reviewer can find it."),
    "date": Key(TEXT, "When it was issued."),
    "url": Key(TEXT, "Where it is kept."),
}
_GROUP = {
    "members": Key(NAMES, "The events that can fail together.", required=True),
    "beta": Key(PROBABILITY, "The share of a member's failures that take all members."),
    "mgl": Key(numbers(PROBABILITY), "Multiple Greek letters: one fewer than there are members."),
    "alpha": Key(numbers(PROBABILITY), "Alpha factors: one for each member, adding up to 1."),
    "testing": Key(choice("staggered", "non-staggered"), "The testing scheme behind `alpha`."),
}
_SCENARIO = {
    "text": Key(TEXT, "What the scenario shows."),
    "failed": Key(NAMES, "The events that occur. No others do.", required=True),
    "occurs": Key(BOOLEAN, "Whether the gate should then occur.", required=True),
    "gate": Key(NAME, "The gate to test; the top when left out."),
}
_DEPENDENCY = {
    "trigger": Key(NAME, "The event or gate that brings the others down.", required=True),
    "dependents": Key(NAMES, "The events that fail when the trigger does.", required=True),
    "probability": Key(
        PROBABILITY, "The chance that the trigger has this effect; 1 if left out.", never_blank=True
    ),
}
_GROUP_KIND = record("a group", _GROUP | PROVENANCE | ANNOTATIONS, ("beta", "mgl", "alpha"))
_CHECKED_FIRST = Kind(lambda *_: VERSION, {"const": VERSION})
_FILE = {
    "ftlint": Key(_CHECKED_FIRST, "The version of the format: 1."),
    "title": Key(TEXT, "The name of the analysis."),
    "description": Key(TEXT, "The system, and what the tree is for."),
    "top": Key(NAMES, "The gate or gates to analyse. A file without `top` is a library."),
    "include": Key(NAMES, "Files to merge into this one, as paths from its folder."),
    "mission_time": Key(TIME, "The length of the mission, like 12 h or 1 y."),
    "phases": Key(named(TIME), "The phases of the mission in order, each with its length."),
    "scope": Key(record("`scope`", _SCOPE), "What the analysis covers."),
    "ground_rules": Key(
        record("`ground_rules`", _GROUND_RULES), "What was modelled or left out, and why."
    ),
    "assumptions": Key(TEXTS, "What the analysis takes for granted."),
    "sources": Key(named(record("a source", _SOURCE)), "Where the numbers come from, by name."),
    "failure_data": Key(named(DATA), "Records that events of one kind share through `data`."),
    "gates": Key(named(GATE), "The gates, by name."),
    "events": Key(named(EVENT), "The events at the leaves of the tree, by name."),
    "common_cause": Key(named(_GROUP_KIND), "Groups of events that can fail together, by name."),
    "exclusive": Key(NAME_LISTS, "Lists of events of which at most one can be true."),
    "mutex": Key(NAME_LISTS, "Lists in which the first to fail blocks the others."),
    "sequences": Key(NAME_LISTS, "Lists that can only fail in the order given."),
    "dependencies": Key(list_of(record("a dependency", _DEPENDENCY)), "Failures that spread."),
    "scenarios": Key(list_of(record("a scenario", _SCENARIO)), "Tests of the tree's logic."),
    "moe": Key(named(MOE), "Confirmations of repeated nodes that other files define."),
    "waive": Key(WAIVE, "Findings accepted for the whole model: a rule id, then the reason."),
    "meta": META,
}
FILE = record("a fault tree file", _FILE)


def model_schema() -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "ftlint fault tree",
        **FILE.schema,
        "type": "object",
        "required": ["ftlint"],
    }
