"""Everything that the files of a model define, and which definition a name refers to."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from ftlint.formats.assembly import mention
from ftlint.formats.limits import MAX_XML_NAME
from ftlint.formats.openpsa.elements import Element
from ftlint.formats.reading import Reading
from ftlint.model.words import did_you_mean

# What `convert` adds to keep what Open-PSA has no place for. The first two are attributes of the
# root that end in a node's name, the third is an event's attribute, and the last is a parameter.
OWN = "ftlint-"
OWN_NAME, OWN_TOP, OWN_INITIATOR = f"{OWN}name-", f"{OWN}top-", f"{OWN}initiator"
OWN_MISSION = f"{OWN}mission-time"

_CONTAINERS = ("define-fault-tree", "define-component")
_KINDS = ("gate", "basic-event", "house-event", "parameter", "ccf-group")
_PASSED_OVER = {
    "define-event-tree": "event tree",
    "define-initiating-event": "initiating event",
    "define-initiating-event-group": "initiating event group",
    "define-consequence": "consequence",
    "define-consequence-group": "consequence group",
    "define-rule": "event tree rule",
    "define-extern-library": "external library",
    "define-extern-function": "external function",
}
_REFUSED = {
    "define-substitution": (
        "a substitution rewrites cut sets, which ftlint does not do",
        "draw its effect in the tree, or delete it to audit the tree without it",
    ),
    "define-alignment": (
        "an alignment averages the results over plant states, which ftlint does not do",
        "delete it, and set its house events with `ftlint analyze --set`",
    ),
    "include": ("`<include>` is not followed", "delete it, and name that file with `--with FILE`"),
}


class Definition(NamedTuple):
    """`name` has the path of its container in front when it is private."""

    name: str
    kind: str
    element: Element
    scope: str
    private: bool


class Definitions:
    def __init__(self, reading: Reading, roots: list[Element]) -> None:
        self.reading = reading
        self.nodes: dict[str, Definition] = {}
        self.parameters: dict[str, Definition] = {}
        self.groups: dict[str, Definition] = {}
        self.containers: dict[str, Element] = {}
        self._paths: dict[tuple[bool, str], Definition] = {}
        self._renamed = dict(_marks(roots, OWN_NAME))
        self.tops = [name for name, _ in _marks(roots, OWN_TOP)]
        self._unread: list[str] = []
        passed: dict[str, list[str]] = {}
        stack = [(child, "", False) for root in reversed(roots) for child in reversed(root.body)]
        while stack:
            element, scope, private = stack.pop()
            tag = element.tag
            private = self._is_private(element, private)
            if len(scope) + len(element.name) > MAX_XML_NAME:
                message = f"with its containers, this name is over {MAX_XML_NAME} characters long"
                reading.give_up(element.span, message)
            if tag in _CONTAINERS:
                scope = _joined(scope, element.name)
                self.containers.setdefault(scope, element)
            if tag in _CONTAINERS or tag == "model-data":
                stack.extend((child, scope, private) for child in reversed(element.body))
            elif tag.startswith("define-") and tag[7:] in _KINDS:
                self._define(element, tag[7:], scope, private)
            elif tag in _PASSED_OVER:
                passed.setdefault(_PASSED_OVER[tag], []).append(element.name)
            elif tag in _REFUSED:
                reading.error(element.span, *_REFUSED[tag])
                reading.incomplete |= tag == "include"
            else:
                hint = did_you_mean(tag[:50], [*_CONTAINERS, *(f"define-{k}" for k in _KINDS)])
                reading.error(element.span, f"`<{tag}>` is not an Open-PSA definition{hint}")
                reading.incomplete = True
        for noun, found in passed.items():
            mention(reading, found, noun, "passed over, since only fault trees are read")
        unread = list(dict.fromkeys(self._unread))
        mention(reading, unread, "XML attribute", "not read, since Open-PSA has no such thing")

    def find(self, name: str, kind: str, scope: str) -> Definition | None:
        """In the container itself, then among public names, then in the containers around it."""
        is_parameter = kind == "parameter"
        table = self.parameters if is_parameter else self.nodes
        local = self._paths.get((is_parameter, f"{scope}.{name}"))
        if local is not None and kind in (local.kind, "event"):
            return local
        public = table.get(self._renamed.get(name, name))
        if public is not None and kind in (public.kind, "event"):
            return public
        found = [local, public]
        while scope:
            scope = scope.rpartition(".")[0]
            found.append(self._paths.get((is_parameter, _joined(scope, name))))
        known = [each for each in found if each is not None]
        return min(known, key=lambda each: kind not in (each.kind, "event"), default=None)

    def undefined(self, reference: Element, kind: str) -> None:
        name, known = reference.name, self.parameters if kind == "parameter" else self.nodes
        if not self.reading.incomplete:
            message = f"`{name}` is not defined as a {kind.replace('-', ' ')}"
            message += self.reading.suggestion(name, known)
            advice = "correct the name, or add the file that defines it with `--with FILE`"
            self.reading.error(reference.span, message, advice, "undefined-name", subjects=(name,))

    def _is_private(self, element: Element, inherited: bool) -> bool:
        role = element.given.get("role", "").strip().lower()
        if role not in ("", "public", "private"):
            self.reading.error(element.span, f"a role is `public` or `private`, not `{role}`")
        return role == "private" if role else inherited

    def _define(self, element: Element, kind: str, scope: str, private: bool) -> None:
        if not element.name:
            self.reading.error(element.span, f"`<{element.tag}>` has no name")
            return
        self._unread += [k for k in element.given if k not in ("name", "role", "unit", "model")]
        path = _joined(scope, element.name)
        name = path if private else self._renamed.get(element.name, element.name)
        table = {"parameter": self.parameters, "ccf-group": self.groups}.get(kind, self.nodes)
        new = Definition(name, kind, element, scope, private)
        self.reading.limit_nodes(len(table), element.span)
        first = table.setdefault(name, new)
        if first is new and kind != "ccf-group":
            first = self._paths.setdefault((kind == "parameter", path), new)
        if first is not new:
            self.reading.duplicate(name, element.span, first.element.span)
        elif kind == "ccf-group":
            for member in within(element, "members"):
                self._define(member, "member", scope, private)


def within(element: Element, tag: str) -> Iterator[Element]:
    """What the element's children with this tag hold."""
    return (each for child in element.children if child.tag == tag for each in child.children)


def attributes(element: Element) -> Iterator[Element]:
    return within(element, "attributes")


def _joined(scope: str, name: str) -> str:
    return f"{scope}.{name}" if scope else name


def _marks(roots: list[Element], prefix: str) -> Iterator[tuple[str, str]]:
    for attribute in (each for root in roots for each in attributes(root)):
        if attribute.name.startswith(prefix):
            name = attribute.name.removeprefix(prefix)
            yield name, unquote(attribute.given.get("value", "")) or name
