"""Imports run one way, in no circle, and only a rule book names its rules."""

import ast
import graphlib
import re

import pytest

from tests.support import PACK, ROOT

# A folder imports only from the rows below its own.
ORDER = [
    ["rules"],
    ["auditor.cli", "auditor.server", "auditor.testing"],
    ["auditor.jobs"],
    ["auditor.engine"],
    ["auditor.remedies"],
    ["auditor.authoring"],
    ["auditor.study.kinds"],
    ["auditor.study.field", "auditor.study.drip", "auditor.study.reel", "auditor.study.figures"],
    ["auditor.study.cost", "auditor.study.service"],
    ["auditor.study.laying"],
    ["auditor.study.transients"],
    ["auditor.study.supply"],
    ["auditor.study.surge"],
    ["auditor.study.network"],
    ["auditor.study.common"],
    ["auditor.writing"],
    ["auditor.reading"],
    ["auditor.epanet"],
    ["auditor.hydraulics", "auditor.version", "auditor.crashes"],
    ["reports"],
    ["schemas"],
]
RANKS = {folder: rank for rank, row in enumerate(ORDER) for folder in row}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("rules", "auditor", "reports", "schemas")
    for path in (ROOT / package).rglob("*.py")
}


def imports(path):
    """Our own modules, wherever they are imported: inside functions, and for types alone too."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            inner = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in FILES else node.module for name in inner if node.module in FILES)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name in FILES)


IMPORTS = {module: set(imports(path)) for module, path in FILES.items()}


def folder_of(module):
    return next((folder for folder in RANKS if f"{module}.".startswith(f"{folder}.")), None)


def test_every_module_has_a_place():
    assert {module for module in FILES if not folder_of(module)} == {
        "auditor",
        "auditor.__main__",
        "auditor.api",
        "auditor.study",
        "auditor.subjects",
    }


@pytest.mark.parametrize("folder", [each for each in RANKS if each != "rules"])
def test_imports_run_down_the_order(folder):
    allowed = {folder, *(other for other in RANKS if RANKS[other] > RANKS[folder])}
    found = [(module, other) for module in FILES if folder_of(module) == folder for other in IMPORTS[module]]
    assert [pair for pair in found if folder_of(pair[1]) not in allowed] == []


def test_no_import_runs_in_a_circle():
    assert len([*graphlib.TopologicalSorter(IMPORTS).static_order()]) == len(FILES)


def test_built_in_rules_use_only_the_public_api():
    used = {other for module in FILES if folder_of(module) == "rules" for other in IMPORTS[module]}
    public = {"auditor", "auditor.hydraulics", "auditor.subjects"}
    assert {name for name in used if folder_of(name) != "rules"} <= public


def test_hydraulics_knows_nothing_else():
    used = {
        other for module in FILES if folder_of(module) == "auditor.hydraulics" for other in IMPORTS[module]
    }
    assert set(map(folder_of, used)) == {"auditor.hydraulics"}


def written_text(path):
    """Of Python, the strings: `pump.head` is also a fair attribute."""
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".py":
        return text
    nodes = ast.walk(ast.parse(text))
    return "\n".join(
        node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)
    )


@pytest.mark.parametrize("package", ["auditor", "reports", "schemas"])
def test_no_rules_id_appears_outside_rules(package):
    ids = re.compile(rf"(?<![\w.])(?:{'|'.join(map(re.escape, PACK.rules))})(?![\w-])")
    paths = [path for path in (ROOT / package).rglob("*") if path.suffix in (".py", ".yaml", ".html", ".js")]
    assert [(path.name, found) for path in paths for found in ids.findall(written_text(path))] == []


OF_FIELDS = re.compile(
    r"SprinklerField|Field(Study|Defaults|Figures)|FIELDS|FIELD_\w+|\.fields(_at|_left_out)?"
    r"|'(fields?|field_defaults|sprinkler\.\w+|lateral|catch_cans|\w+_laterals?_m)'"
)
MAY_NAME_FIELDS = {
    # Their own files.
    "schemas.field", "auditor.reading.kinds.field", "auditor.reading.tables.catch_cans",
    "auditor.study.kinds.field", "auditor.study.field.study", "auditor.study.field.uniformity",
    "auditor.reading.kinds.drip",  # a drip block has a `lateral` too
    "auditor.study.field.figures", "reports.drawings.field",
    # The lists of kinds.
    "schemas.design", "auditor.reading.kinds.registry", "auditor.study.kinds.registry",
    "reports.drawings.gallery",
    # Released names, such as `ctx.field`, `subjects.fields` and `drawings.fields`.
    "auditor.api", "auditor.authoring.context", "auditor.authoring.subjects", "schemas.drawings",
    # It says that a field with emitters is not covered.
    "auditor.reading.checks.scope",
    # GDAL calls a layer's columns its fields.
    "auditor.reading.gis.gdal",
}  # fmt: skip


def code_words(path):
    """Names as they are, attributes after a dot, and strings in quotes."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Name(id=name) | ast.alias(name=name) | ast.ClassDef(name=name):
                yield name
            case ast.Attribute(attr=name):
                yield f".{name}"
            case ast.Constant(value=str(text)):
                yield f"'{text}'"


def test_sprinkler_fields_are_named_only_in_their_own_files_and_the_lists_of_kinds():
    shared = (module for module in FILES if folder_of(module) != "rules")
    naming = {module for module in shared if any(map(OF_FIELDS.fullmatch, code_words(FILES[module])))}
    assert "schemas.field" in naming
    assert naming - MAY_NAME_FIELDS == set()
    pages = (ROOT / "reports/templates").rglob("*.html")
    assert [page.name for page in pages if re.search(r"\.fields", page.read_text(encoding="utf-8"))] == []


def test_a_rules_words_stand_beside_its_module():
    for rule_id, (rule, _) in PACK.rules.items():
        words = FILES[rule.check.__module__].with_suffix(".words.yaml").read_text(encoding="utf-8")
        assert f"\n{rule_id}.title:" in f"\n{words}"
