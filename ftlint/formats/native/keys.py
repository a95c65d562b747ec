"""The keys of gates and events. These tables are the reader and the schema at once."""

from typing import get_args

from ftlint.formats.fields import Key, either, named, record
from ftlint.formats.kinds import (
    ANYTHING,
    BOOLEAN,
    COUNT,
    DATE,
    FREQUENCY,
    NAME,
    NAME_LISTS,
    NAMES,
    NUMBER,
    PROBABILITY,
    RATE,
    TEXT,
    TEXTS,
    TIME,
    choice,
    numbers,
    quantity,
)
from ftlint.model.nodes import Consequence, EventType, GateKind, Role, Target
from ftlint.model.quantities import is_rate, parse_probability, parse_rate


def _parse_target(text: str) -> Target:
    return Target(parse_rate(text), True) if is_rate(text) else Target(parse_probability(text))


_WAIVER = {
    "reason": Key(TEXT, "Why the finding is accepted."),
    "by": Key(TEXT, "Who accepted it."),
    "until": Key(
        DATE, "The last day on which the waiver holds, like 2031-10-25.", never_blank=True
    ),
}
WAIVE = named(either(TEXT, record("a waiver", _WAIVER)), str.lower)

_MOE = {
    "under": Key(NAMES, "Every gate that uses the node.", required=True),
    "reason": Key(TEXT, "Why all of these uses are one and the same thing."),
}
MOE = record("`moe`", _MOE)

META = Key(ANYTHING, "Fields of your own. ftlint keeps them and gives them no meaning.")
ANNOTATIONS = {
    "text": Key(
        TEXT,
        "What happens: which item, how it fails, and when.",
        known_as=("description", "label", "name"),
    ),
    "waive": Key(WAIVE, "Findings accepted here: a rule id, then the reason."),
    "notes": Key(TEXT, "Anything else that a reader should know."),
    "meta": META,
}
PROVENANCE = {
    "source": Key(TEXT, "Where the number comes from: an entry of `sources`, or a citation."),
    "justification": Key(TEXT, "Why an unusual number or time can be believed."),
}
_REFS = Key(TEXTS, "Drawings, procedures and hazard reports that this traces to.")
_REPEATED = Key(MOE, "Confirms that a node used under several gates is really one thing.")

_VOTE = {
    "k": Key(COUNT, "How many of the inputs must occur.", required=True),
    "of": Key(NAMES, "The inputs of the vote.", required=True),
}
_INHIBIT = {
    "input": Key(NAME, "The fault.", required=True),
    "condition": Key(NAME, "What must also hold for the fault to pass.", required=True),
}
_SPARE = {
    "primary": Key(NAME, "The event or gate for the part in use at the start.", required=True),
    "spares": Key(NAMES, "The parts that take over, in order.", required=True),
    "switch": Key(NAME, "The event for the failure of the changeover."),
}
_CLAIM = {
    "probability": Key(PROBABILITY, "The probability claimed, with the digits printed."),
    "cut_sets": Key(NAME_LISTS, "The minimal cut sets claimed, each a list of events."),
    "max_order": Key(COUNT, "The claimed list leaves out sets with more events than this."),
    "cutoff": Key(PROBABILITY, "The claimed list leaves out sets less probable than this."),
}
_LOGIC_APART = ("type", "gate", "inputs", "children")
_GATE = {
    "and": Key(NAMES, "Occurs when every input does.", known_as=_LOGIC_APART),
    "or": Key(NAMES, "Occurs when any input does.", known_as=_LOGIC_APART),
    "at_least": Key(
        record("`at_least`", _VOTE), "Occurs when k or more inputs do.", known_as=("vote", "koon")
    ),
    "xor": Key(NAMES, "Occurs when one of its two inputs does and the other does not."),
    "not": Key(NAMES, "Occurs when its one input does not."),
    "inhibit": Key(record("`inhibit`", _INHIBIT), "Occurs when the input and condition both do."),
    "pand": Key(NAMES, "Occurs when every input does, in the order listed. Ties count."),
    "por": Key(NAMES, "Occurs when the first input does before any of the others."),
    "spare": Key(record("`spare`", _SPARE), "Occurs when the part in use fails with no spare."),
    "phased": Key(named(NAME), "A gate for each phase. Occurs if one holds as its phase ends."),
    "severity": Key(choice(*get_args(Consequence)), "How bad the outcome is."),
    "target": Key(
        quantity("a probability or a rate", _parse_target),
        "The most that is acceptable: a probability, or a rate with its unit, like 1e-7 /h.",
        never_blank=True,
    ),
    "fault": Key(choice("component", "system"), "Whether one component alone can be at fault."),
    "claimed": Key(
        record("`claimed`", _CLAIM),
        "Someone else's results, to be recomputed.",
        known_as=("probability",),
    ),
    "moe": _REPEATED,
    "refs": _REFS,
}
GATE = record("a gate", ANNOTATIONS | _GATE, one_of=get_args(GateKind))

_WEIBULL = {
    "shape": Key(NUMBER, "Above 1 for wear-out, below 1 for early failures.", required=True),
    "scale": Key(TIME, "The characteristic life.", required=True),
}
_EVIDENCE = {
    "failures": Key(COUNT, "How many failures were seen.", required=True),
    "demands": Key(NUMBER, "Over this many demands."),
    "time": Key(TIME, "Over this much operating time."),
}
# The unit of a range is that of the event's number, which may come from its `data` record.
_BOUND = quantity("a number", str)
_DATA = {
    "type": Key(choice(*get_args(EventType)), "The kind of event; basic when left out."),
    "state": Key(BOOLEAN, "Whether a house event is on (true) or off (false)."),
    "probability": Key(
        PROBABILITY, "A fixed probability, like 2e-4, 0.5 % or 1/300.", known_as=("p", "prob")
    ),
    "demands": Key(NUMBER, "How many times the `probability` is run.", never_blank=True),
    "rate": Key(
        either(RATE, named(RATE)),
        "A failure rate like 2e-6 /h, or one for each phase.",
        known_as=("failure_rate", "lambda"),
    ),
    "mtbf": Key(TIME, "The mean time between failures, in place of a `rate`."),
    "repair_time": Key(TIME, "The mean time to repair.", known_as=("mttr",), never_blank=True),
    "weibull": Key(record("`weibull`", _WEIBULL), "A life whose failure rate changes with age."),
    "frequency": Key(FREQUENCY, "How often an initiating event happens, like 0.2 /y."),
    "exposure": Key(
        TIME, "The time in which it can fail, if not the interval or the mission.", never_blank=True
    ),
    "latent": Key(BOOLEAN, "Whether it can already be failed, unnoticed, as the mission starts."),
    "check_interval": Key(
        TIME, "The time between checks that would reveal the failure.", never_blank=True
    ),
    "role": Key(choice(*get_args(Role)), "What the item does for safety."),
    "dormancy": Key(PROBABILITY, "The share of its rate that a waiting spare has: 0 to 1."),
    "dormant_rate": Key(RATE, "The failure rate of a spare or a switch while it waits."),
    **PROVENANCE,
    "evidence": Key(
        record("`evidence`", _EVIDENCE, one_of=("demands", "time")),
        "The failures seen, in a number of demands or a length of time.",
    ),
    "error_factor": Key(NUMBER, "Lognormal uncertainty: the 95th percentile over the median."),
    "range": Key(numbers(_BOUND), "The 5th and 95th percentiles of the number: [low, high]."),
    "component": Key(TEXT, "The physical item that fails."),
    "mode": Key(TEXT, "The way in which it fails."),
    "traits": Key(
        named(TEXTS, str.lower), "What it may share with other items: part, zone, crew, supply."
    ),
    "dal": Key(choice(*"ABCDE"), "The development assurance level of software."),
    "refs": _REFS,
}
_EVENT = {
    "data": Key(NAME, "A record under `failure_data` that fills in the keys left out here."),
    "common_cause_of": Key(NAMES, "The events whose shared cause this one stands for."),
    "moe": _REPEATED,
}
DATA = record("a failure data record", ANNOTATIONS | _DATA)
EVENT = record("an event", ANNOTATIONS | _DATA | _EVENT)
