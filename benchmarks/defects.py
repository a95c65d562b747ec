"""One way to make each mistake. A function has the name of the rule that should find it."""

from collections.abc import Callable

from seeding import Site

from ftlint.model.nodes import (
    Claim,
    ClaimedSet,
    Event,
    Evidence,
    Gate,
    Moe,
    Target,
    Waiver,
    Weibull,
)
from ftlint.model.tree import Scenario

SEEDS: dict[str, Callable[[Site], None]] = {}

_NO_NUMBER = dict.fromkeys(("check_interval", "error_factor", "evidence")) | dict.fromkeys(
    ("probability", "rate", "phase_rates", "dormant_rate", "dormancy", "exposure", "latent")
)


def seed(function: Callable[[Site], None]) -> Callable[[Site], None]:
    SEEDS[function.__name__.replace("_", "-")] = function
    return function


def _figure(site: Site) -> float:
    return site.pick([site.top.figure.value] if site.top.figure else [])


def _severe_top(site: Site) -> Gate:
    top = site.model.gates[site.top.name]
    return site.pick([top] if top.severity in ("catastrophic", "hazardous") else [])


def _mission(site: Site) -> float:
    return site.pick([site.model.mission_time] if site.model.mission_time else [])


@seed
def invalid_file(site: Site) -> None:
    site.edit(site.event(lambda event: event.probability), probability=1.5)


@seed
def duplicate_name(site: Site) -> None:
    name = site.gate().name
    site.touched.add(name)
    site.edit_model(events={**site.model.events, name: Event(name=name, probability=0.1)})


@seed
def undefined_name(site: Site) -> None:
    site.graft(site.event() + "X")
    site.touched.clear()


@seed
def logic_loop(site: Site) -> None:
    site.graft(site.top.name)
    site.touched.clear()


@seed
def house_in_or(site: Site) -> None:
    state = site.pick([True, False])
    site.graft(site.new_event("POWER_ON", type="house", state=state, probability=None, source=None))


@seed
def constant_gate(site: Site) -> None:
    name = site.new_event("MAINS")
    repeat = Moe(under=("BOTH", "MAINS_GOOD"), reason="There is one supply")
    site.edit(name, moe=(repeat,))
    site.graft_both(name, site.new_gate("MAINS_GOOD", "not", name))


@seed
def impossible_cut_set(site: Site) -> None:
    for name, mode in zip(site.pair(), ("stuck open", "stuck shut"), strict=True):
        site.edit(name, component="V-9", mode=mode)


@seed
def repeated_input(site: Site) -> None:
    gate = site.gate(site.pick(["and", "or"]))
    site.edit(gate.name, inputs=(*gate.inputs, gate.inputs[0]))


@seed
def failed_scenario(site: Site) -> None:
    failed = site.pick(site.top.cut_sets.listed(50)).events
    known = site.pick([failed[1:]] if site.used.failures.keys() >= {*failed} else [])
    site.edit_model(scenarios=(Scenario(failed=known, occurs=True),))


@seed
def single_point_failure(site: Site) -> None:
    top = _severe_top(site)
    rest = site.new_gate(
        "REST", top.kind, *top.inputs, k=top.k, switch=top.switch, phases=top.phases
    )
    inputs = (rest, site.new_event("FUSE", probability=2e-9))
    site.edit(top.name, kind="or", inputs=inputs, phases=())


@seed
def missed_target(site: Site) -> None:
    site.edit(site.top.name, target=Target(float(f"{_figure(site) / 3:.1e}")), written={})


@seed
def mixed_units(site: Site) -> None:
    sets = site.top.cut_sets.listed()
    name = site.event(lambda event: any(event.name not in each.events for each in sets))
    site.edit(name, **_NO_NUMBER, frequency=1e-5)
    site.edit(site.top.name, target=None)


@seed
def incomplete_analysis(site: Site) -> None:
    worn = site.new_event("GENERATOR", probability=None, weibull=Weibull(2, 1e4 * _mission(site)))
    reserve = site.new_event("RESERVE", probability=None, rate=1e-6, dormancy=0.1, latent=False)
    site.graft(site.new_gate("NO_SUPPLY", "spare", worn, reserve))
    site.touched.add(site.top.name)


@seed
def defeated_redundancy(site: Site) -> None:
    bus = site.new_event("BUS", moe=(Moe(under=("FEED", "RETURN"), reason="There is one bus"),))
    feed = site.new_gate("FEED", "or", site.new_event("PUMP"), bus)
    site.graft_both(feed, site.new_gate("RETURN", "or", site.new_event("FAN"), bus))


@seed
def irrelevant_event(site: Site) -> None:
    mains = site.new_event(
        "MAINS", moe=(Moe(under=("DARK", "BOTH"), reason="There is one supply"),)
    )
    both = site.new_gate("BOTH", "and", mains, site.new_event("BATTERY"))
    site.graft(site.new_gate("DARK", "or", mains, both))


@seed
def success_logic(site: Site) -> None:
    site.graft(site.new_gate("FUSE_GOOD", "not", site.new_event("FUSE")), "and")


@seed
def unordered_inputs(site: Site) -> None:
    site.graft(site.new_gate("UNSEEN", "pand", site.new_event("MONITOR"), site.new_event("SERVO")))


@seed
def component_fault_gate(site: Site) -> None:
    site.edit(site.gate("and").name, fault="component")


@seed
def shopping_list(site: Site) -> None:
    parts = ("BULB", "PLUG", "CORD", "FUSE", "CELL", "KNOB", "COIL", "LENS", "CASE")
    listed = site.new_gate("DARK", "or", *map(site.new_event, parts))
    site.edit_model(tops=(*site.model.tops, listed), scenarios=())


@seed
def unused_node(site: Site) -> None:
    site.new_gate("LOOSE", "or", site.new_event("PUMP"), site.new_event("FAN"))


@seed
def single_input_gate(site: Site) -> None:
    site.graft(site.new_gate("CAPTION", "or", site.new_event("PUMP")))


@seed
def misused_condition(site: Site) -> None:
    site.edit(site.event(lambda event: event.probability), type="condition")


@seed
def unvalidated_moe(site: Site) -> None:
    site.edit(site.event(lambda event: event.moe), moe=())


@seed
def unvalidated_mob(site: Site) -> None:
    site.edit(site.pick(g.name for g in site.used.gates.values() if g.moe), moe=())


@seed
def missed_moe(site: Site) -> None:
    for name in site.pair():
        site.edit(name, component="CB-7", mode="trips")


@seed
def lookalike_name(site: Site) -> None:
    site.graft(site.new_event(site.event().lower()))


@seed
def ccf_prone_redundancy(site: Site) -> None:
    if site.model.groups and site.rng.random() < 0.5:
        lost = site.pick(site.model.groups.values())
        site.edit_model(groups={n: g for n, g in site.model.groups.items() if g is not lost})
        site.touched.update(lost.members)
    else:
        for name in site.pair():
            site.edit(name, traits={"zone": ("aft bay",)})


@seed
def ccf_factor_range(site: Site) -> None:
    site.edit_group(site.pick(site.model.groups.values()), beta=0.001, justification=None)


@seed
def ccf_group_mismatch(site: Site) -> None:
    name = site.pick(site.model.groups.values()).members[0]
    event = site.model.events[name]
    site.edit(
        name,
        rate=event.rate and event.rate * 2,
        probability=event.probability and event.probability * 2,
    )


@seed
def dependent_human_errors(site: Site) -> None:
    fitter = site.new_event("FITTER", type="human", probability=1e-3)
    site.graft_both(fitter, site.new_event("CHECKER", type="human", probability=2e-4))


@seed
def operator_save(site: Site) -> None:
    site.graft(site.new_event("RESCUE", type="human", role="recovery", probability=0.1), "and")


@seed
def assurance_level(site: Site) -> None:
    _severe_top(site)
    site.graft(site.new_event("CODE", type="software", dal="E", probability=None, source=None))


@seed
def missing_data(site: Site) -> None:
    site.edit(site.event(), **_NO_NUMBER)


@seed
def missing_source(site: Site) -> None:
    site.edit(site.event(), source=site.pick([None, "TBD", "n/a"]))


@seed
def unjustified_probability(site: Site) -> None:
    name = site.event(lambda event: event.probability and not event.evidence)
    site.edit(name, probability=site.pick([0.0, 1e-10]), justification=None)


@seed
def insufficient_evidence(site: Site) -> None:
    evidence = site.pick([Evidence(0, demands=3), Evidence(20, demands=100)])
    site.edit(site.event(lambda event: event.probability), evidence=evidence)


@seed
def inconsistent_data(site: Site) -> None:
    first, second = (
        site.new_event(name, probability=number, mode="sticks", traits={"part": ("GV-50",)})
        for name, number in (("INLET", 1e-7), ("OUTLET", 1e-8))
    )
    site.graft(site.new_gate("BLOCKED", "or", first, second))


@seed
def sensitive_estimate(site: Site) -> None:
    reason = "By analogy with the last design"
    keys = {"error_factor": None, "range": None, "justification": reason}
    site.edit(site.leading_event(), source=site.expert(), **keys)


@seed
def significant_undeveloped(site: Site) -> None:
    site.edit(site.leading_event(), type="undeveloped")


@seed
def incredible_result(site: Site) -> None:
    rest = site.new_gate("REST", "and", site.new_event("PUMP"), site.new_event("FAN"))
    site.edit_model(tops=(*site.model.tops, rest), scenarios=())


@seed
def false_precision(site: Site) -> None:
    name = site.event(lambda event: event.probability)
    site.edit(name, probability=(site.model.events[name].probability or 0) * 1.01234)


@seed
def latent_exposure(site: Site) -> None:
    site.edit(site.timed(), latent=True, exposure=None)


@seed
def unassessed_latency(site: Site) -> None:
    _mission(site)
    alarm = site.new_event("ALARM", probability=None, rate=1e-8, role="monitor")
    site.graft_both(site.new_event("FIRE"), alarm)


@seed
def short_exposure(site: Site) -> None:
    site.edit(site.timed(), exposure=_mission(site) / 10, justification=None)


@seed
def unstated_dormancy(site: Site) -> None:
    site.edit(site.event(lambda event: event.dormancy is not None), dormancy=None)


@seed
def wrong_claimed_probability(site: Site) -> None:
    factor = site.pick([0.1, 0.5, 10])
    site.edit(site.top.name, claimed=Claim(probability=float(f"{_figure(site) * factor:.2e}")))


@seed
def wrong_claimed_cut_sets(site: Site) -> None:
    sets = [ClaimedSet(events=each.events) for each in site.top.cut_sets.listed()]
    sets.remove(site.pick(sets))
    site.edit(site.top.name, claimed=Claim(cut_sets=tuple(sets)))


@seed
def missing_text(site: Site) -> None:
    site.edit(site.event(), text=None)


@seed
def vague_text(site: Site) -> None:
    site.edit(site.event(), text="Relay fails", mode=None)


@seed
def missing_scope(site: Site) -> None:
    site.edit_model(scope={})


@seed
def missing_ground_rules(site: Site) -> None:
    site.edit_model(ground_rules={})


@seed
def bad_waiver(site: Site) -> None:
    site.edit(site.event(), waive=(Waiver(rule="missing-source", reason="TBD"),))


@seed
def method_words(site: Site) -> None:
    site.edit(site.event(), text="Primary failure leaves the contacts open")


@seed
def missing_traceability(site: Site) -> None:
    site.graft(site.new_event("PUMP", refs=()))


@seed
def naming_scheme(site: Site) -> None:
    site.settings = "rules: {naming-scheme: {events: ['[A-Z0-9_-]+']}}"
    site.graft(site.new_event("new pump"))
