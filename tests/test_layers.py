"""Data flows one way: a layer imports only from those below it."""

import ast

from tests.helpers import ROOT

LAYERS = [
    "version",
    "model",
    "git",
    "formats analysis",
    "compare",
    "checks",
    "audit",
    "render",
    "api",
    "cli",
]
HEIGHT = {name: height for height, layer in enumerate(LAYERS) for name in layer.split()}


def imports():
    """Each import within the package, as the dotted paths of the importer and the imported."""
    for path in sorted((ROOT / "ftlint").rglob("*.py")):
        own = path.relative_to(ROOT / "ftlint").with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom | ast.Import) and own[0] in HEIGHT:
                for alias in node.names:
                    whole = [
                        *(getattr(node, "module", None) or "").split("."),
                        *alias.name.split("."),
                    ]
                    package, *rest = filter(None, whole)
                    if package == "ftlint":
                        yield own, tuple(rest)


def test_no_layer_imports_from_above_or_beside():
    found = list(imports())
    assert len(found) > 100
    assert [(a, b) for a, b in found if a[0] != b[0] and HEIGHT[b[0]] >= HEIGHT[a[0]]] == []


def test_only_the_analysis_sees_the_engine():
    assert [
        (a, b) for a, b in imports() if b[:2] == ("analysis", "engine") and a[0] != "analysis"
    ] == []


def test_no_module_uses_the_private_names_of_another():
    assert [(a, b) for a, b in imports() if b[-1].startswith("_") and b[-1] != "__version__"] == []
