"""An invented, fully documented model of any size: two-train systems on shared supplies."""

import random

HEAD = """\
ftlint: 1
title: Illustrative plant
top: PLANT
mission_time: 24 h
scope:
  boundary: The cooling systems and their supplies
  resolution: Replaceable units
  initial_state: Running with no known fault
ground_rules:
  human_error: No action is needed during the mission
  common_cause: Each pair of pumps has a group
  software: There is none
  latency: Every part is watched from the control room
sources:
  LOG: {kind: field, ref: Illustrative maintenance log}
"""
_PARTS = (
    "pump",
    "inlet valve",
    "outlet valve",
    "strainer",
    "motor",
    "coupling",
    "cooler",
    "seal",
    "bearing",
    "orifice",
    "hose",
    "gearbox",
)
_SYSTEMS_A_SUPPLY = 4


def plant(events: int, seed: int = 0) -> str:
    """About this many events, at six lines each."""
    rng = random.Random(seed)
    gates, leaves, groups = ["gates:"], ["events:"], ["common_cause:"]

    def gate(name: str, text: str, logic: str, inputs: list[str]) -> str:
        gates.append(f"  {name}:\n    text: {text}\n    {logic}:")
        gates.extend(f"      - {each}" for each in inputs)
        return name

    def event(name: str, what: str, rate: str) -> str:
        leaves.append(
            f"  {name}:\n    text: The {what} seizes and stops the flow\n    rate: {rate} /h\n"
            f"    source: LOG\n    component: {name}"
        )
        return name

    def rate() -> str:
        return f"{rng.uniform(1, 9.9):.2f}e-{rng.randint(5, 7)}"

    systems = [f"S{number}" for number in range(max(1, events // (2 * len(_PARTS))))]
    for start in range(0, len(systems), _SYSTEMS_A_SUPPLY):
        served = systems[start : start + _SYSTEMS_A_SUPPLY]
        supplies = {}
        for train, kind in (("A", "diesel"), ("B", "turbine")):
            supplies[train] = event(f"SUPPLY{start}_{train}", f"{kind} of hall {start}", rate())
            under = ", ".join(f"{system}_{train}" for system in served)
            leaves.append(f"    moe: {{under: [{under}], reason: One supply feeds the hall}}")
        for system in served:
            pump_rate, trains = rate(), []
            for train, supply in supplies.items():
                name, where = f"{system}_{train}", f"train {train} of system {system}"
                parts = [
                    event(f"{name}_{i}", f"{part} in {where}", rate() if i else pump_rate)
                    for i, part in enumerate(_PARTS)
                ]
                trains.append(gate(name, f"No flow from {where}", "or", [*parts, supply]))
            gate(system, f"No flow from either train of system {system}", "and", trains)
            members = f"[{system}_A_0, {system}_B_0]"
            groups.append(f"  {system}_PUMPS: {{members: {members}, beta: 0.05, source: LOG}}")
    gate("PLANT", "A cooling system delivers no flow", "or", systems)
    return HEAD + "\n".join([*gates, *leaves, *groups, ""])
