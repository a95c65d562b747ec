"""Differences between the two roots of one module: an old revision and a new one."""

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from ftlint.analysis.engine.diagram import Diagram
from ftlint.analysis.engine.manager import Load, rework


def exclusive_parts(functions: Diagram) -> Diagram:
    """Where only the old function is true, and where only the new one is."""

    def work(load: Load) -> list[BDDFunction]:
        old, new = load(BDDFunction.ite)
        return [new.imp_strict(old), old.imp_strict(new)]

    return rework(BDDManager, functions, work)


def set_differences(families: Diagram) -> Diagram:
    """The removed sets, the added sets, and the added sets that lie inside a removed one."""

    def changed(load: Load) -> list[ZBDDFunction]:
        old, new = load(ZBDDFunction.make_node)
        return [old - new, new - old]

    def weakened(load: Load) -> list[ZBDDFunction]:
        removed, added = load(ZBDDFunction.make_node)
        if not removed.satisfiable() or not added.satisfiable():
            return [removed, added, removed & added]
        subsets, _ = load(lambda leaf, hi, lo: leaf.make_node(hi, hi | lo))
        return [removed, added, added & subsets]

    return rework(ZBDDManager, rework(ZBDDManager, families, changed), weakened)
