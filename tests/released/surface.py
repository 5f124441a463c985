"""Lists what the installed irriaudit offers to other programs.

To pin a release, run this file on its commit: python tests/released/surface.py > surface.json
"""

import dataclasses
import inspect
import json
import sys
from collections.abc import Mapping
from pathlib import Path

import typer
from pydantic import BaseModel
from typer.testing import CliRunner

import auditor
import auditor.hydraulics
from auditor.cli import app
from auditor.server.app import Limits, Site
from reports.style import Style
from schemas.settings import Settings

EXAMPLES = Path(__file__).parents[2] / "examples"
OURS = ("auditor", "schemas")
# What their keys are depends on the design.
FREE_FORM = ("inputs", "limits", "value")


def parameters(function):
    try:
        listed = inspect.signature(function).parameters.values()
    except ValueError:  # an exception with no __init__ of its own
        return []
    return [
        " ".join([each.name, each.kind.name.lower(), *(["optional"] * (each.default is not each.empty))])
        for each in listed
        if each.name != "self"
    ]


def member_names(thing):
    kind = thing if inspect.isclass(thing) else type(thing)
    names = {name for base in kind.__mro__ if base.__module__.startswith(OURS) for name in vars(base)}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    if issubclass(kind, BaseModel):
        names = (names - {*dir(BaseModel)}) | {*kind.model_fields}
    if thing is not kind:
        names |= {*getattr(thing, "__dict__", ())}
    return sorted(name for name in names if not name.startswith("_"))


def describe(thing):
    """The parameters of what can be called, and None for a plain value."""
    return parameters(thing) if callable(thing) and inspect.isroutine(thing) else None


def names():
    found = {}
    for module in (auditor, auditor.hydraulics):
        for name in module.__all__:
            path, thing = f"{module.__name__}.{name}", getattr(module, name)
            found[path] = describe(thing)
            if inspect.isclass(thing):
                # A model takes keywords alone, which are listed as its members.
                found[path] = None if issubclass(thing, BaseModel) else parameters(thing)
                for member in member_names(thing):
                    found[f"{path}.{member}"] = describe(getattr(thing, member, None))
    for name, thing in vars(auditor.subjects).items():
        if isinstance(thing, auditor.Subjects):
            found[f"auditor.subjects.{name}"] = None
    return found


def reached(roots, paths):
    """The members on the way from some objects: along the given paths, or else the shortest to each class."""
    holders = {path.rpartition(".")[0] for path in paths}
    found, seen, waiting = {}, set(), [*roots.items()]
    for path, thing in waiting:
        while isinstance(thing, Mapping | list | tuple) and not hasattr(thing, "_fields"):
            items = [*(thing.values() if isinstance(thing, Mapping) else thing)]
            path, thing = f"{path}[]", items[0] if items else None
        kind = type(thing)
        if not kind.__module__.startswith(OURS) or (path not in holders if paths else kind in seen):
            continue
        seen.add(kind)
        for name in member_names(thing):
            try:
                member = getattr(thing, name)
            except (auditor.NotChecked, auditor.NotApplicable):
                member = None
            found[f"{path}.{name}"] = describe(member)
            if not isinstance(thing, BaseModel):
                waiting.append((f"{path}.{name}", member))
    return found


def members(paths=()):
    """What a rule reaches through `ctx`, and a program through a pack and a result."""
    design, pack = auditor.load_design(EXAMPLES / "district.yaml"), auditor.load_pack()
    ctx = auditor.Context(design, pack.constants, pack.limits)
    field, source, pipe = design.fields[0], design.network.sources[0], design.network.pipes[0]
    node = ctx.network.nodes[field.hydrant]
    roots = {
        "ctx": ctx,
        "ctx.field()": ctx.field(field),
        "ctx.distribution()": ctx.distribution(field),
        "ctx.pump()": ctx.pump(next(iter(auditor.subjects.pumps.select(ctx)))),
        "ctx.present_cost()": ctx.present_cost(source),
        "ctx.network.link()": ctx.network.link(pipe),
        "ctx.network.least_pressure()": ctx.network.least_pressure(pipe),
        "ctx.surge.at_hydrant()": ctx.surge.at_hydrant(node),
        "pack": pack,
        "result": auditor.audit(design, pack=pack),
    }
    return reached(roots, paths)


def key_paths(value, path=""):
    if isinstance(value, list):
        for item in value:
            yield from key_paths(item, f"{path}[]")
    for key, item in value.items() if isinstance(value, dict) else ():
        yield f"{path}.{key}"
        yield from () if key in FREE_FORM else key_paths(item, f"{path}.{key}")


def json_keys():
    review = EXAMPLES / "review"
    old, new = review / "revision-a.yaml", review / "revision-b.yaml"
    runs = [
        ("check", EXAMPLES / "district-with-faults.yaml", "--pack", review / "pack.yaml"),
        ("check", new, "--waivers", review / "waivers.yaml", "--baseline", old),
        ("check", new, review / "absent.yaml"),
        ("diff", old, new),
        ("rules",),
    ]
    found = set()
    for run in runs:
        printed = CliRunner().invoke(app, [*map(str, run), "--format", "json"]).stdout
        found |= {*key_paths(json.loads(printed), run[0])}
    return sorted(found)


def design_keys():
    schema = json.loads(CliRunner().invoke(app, ["schema"]).stdout)
    records = {"Design": schema, **schema["$defs"]}
    return sorted(f"{name}.{key}" for name, record in records.items() for key in record["properties"])


def flags():
    top = typer.main.get_command(app)
    return sorted(
        f"{name} {flag}"
        for name, command in {"irriaudit": top, **top.commands}.items()
        for option in command.params
        for flag in (*option.opts, *option.secondary_opts)
    )


def routes():
    site = Site(Settings(), Style(), Limits(1, 1)).app(["localhost"])
    return sorted(f"{method} {route.path}" for route in site.routes for method in route.methods)


def lists():
    pack = auditor.load_pack()
    return {
        "rules": [*pack.rules],
        "limits": [f"{rule} {name}" for rule, limits in pack.limits.items() for name in limits],
        "constants": [*pack.constants],
        "clauses": [*pack.clauses],
        "flags": flags(),
        "settings": [*Settings.model_fields],
        "routes": routes(),
        "json_keys": json_keys(),
        "design_keys": design_keys(),
    }


if __name__ == "__main__":
    sections = {"names": names(), "members": members()}
    rows = {
        name: [f"{json.dumps(k)}: {json.dumps(v)}" for k, v in each.items()]
        for name, each in sections.items()
    }
    blocks = [f'"{name}": {{\n  ' + ",\n  ".join(each) + "}" for name, each in rows.items()]
    blocks += [
        f'"{name}": {json.dumps(each, indent=2, ensure_ascii=False)}' for name, each in lists().items()
    ]
    sys.stdout.write("{" + ",\n".join(blocks) + "}\n")
