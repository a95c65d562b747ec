"""Whether one event does whatever some others can only do together."""

from collections.abc import Sequence

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cover import lower
from ftlint.analysis.engine.circuit import FALSE, TRUE, Circuit
from ftlint.analysis.engine.manager import TooLargeError


def stands_in(analysis: Analysis, gate: str, cause: str, members: Sequence[str]) -> bool:
    """Proved for every state of the other events, so False also where the proof is too large."""
    circuit, sound = Circuit(), dict.fromkeys([cause, *members], FALSE)

    def occurs_with(*failed: str) -> int:
        given = sound | dict.fromkeys(failed, TRUE)
        return lower(analysis.model, [gate], circuit, circuit.variable, given)[gate]

    alone = circuit.any_of([occurs_with(name) for name in sound])
    missed = circuit.all_of([occurs_with(*members), alone ^ 1])
    try:
        return analysis.logic.compiler.compile(circuit, [missed], None).diagram.root == 0
    except TooLargeError:
        return False
