"""What the tests share."""

import copy
import io
import math
import os
import subprocess
import sys
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
import pypdf
import pytest
import yaml
from epanet_plus import EpanetAPI, EpanetConstants
from fluids.friction import Colebrook
from typer.testing import CliRunner

from auditor import Context, audit, load_design, load_pack
from auditor.cli import app
from auditor.testing import changed, design_from

ROOT = Path(__file__).parent.parent
DISTRICT = ROOT / "examples/district.yaml"
FAULTY = ROOT / "examples/district-with-faults.yaml"
WORKED = ROOT / "examples/worked-example.yaml"
REVIEW = ROOT / "examples/review"
SMALL = ROOT / "tests/data/small-district.yaml"
STARTER = ROOT / "auditor/jobs/starter.yaml"
PACK = load_pack()
NO_ADVICE = {"shown": 0, "causes": False, "drawings": False, "designers_word": False}
"""Every status, value and limit, without the remedies, causes, drawings and list of the designer's word."""


def data_of(path):
    return yaml.load(path.read_bytes(), yaml.CSafeLoader)


def audit_data(data, changes=None, **options):
    return audit(
        design_from(changed(data, changes or {})),
        pack=PACK,
        **{"drawings": False, "causes": False, **options},
    )


def judge(design, **options):
    """For a test that reads no remedy, cause, drawing, working of a pass, or what a pass rests on."""
    return audit(design, **{"pack": PACK} | NO_ADVICE | options)


def judge_data(data, changes=None, **options):
    return audit_data(data, changes, **NO_ADVICE | options)


@cache
def audit_of(example):
    """The whole audit of a file that never changes, made once for all the tests."""
    return audit(load_design(example), pack=PACK)


def context_of(data, changes=None):
    return Context(design_from(changed(data, changes or {})), PACK.constants, PACK.limits)


def finding(result, rule, subject=None):
    (found,) = [each for each in result.findings if each.rule == rule and subject in (None, each.subject)]
    return found


def essence(result):
    """The findings without their places."""
    return [(each.rule, each.subject, each.status, each.value, each.limit) for each in result.findings]


def write(path, data):
    path.write_text(
        yaml.dump(data, None, yaml.CSafeDumper, sort_keys=False, allow_unicode=True), encoding="utf-8"
    )
    return path


def run(*arguments):
    """The command, in this process."""
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def run_process(*arguments, **options):
    command = [sys.executable, "-m", "auditor", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


def same_findings(one, other, tolerance=1e-9):
    assert [each[:3] for each in essence(one)] == [each[:3] for each in essence(other)]
    for mine, theirs in zip(essence(one), essence(other), strict=True):
        if mine != theirs:
            assert mine[3:] == pytest.approx(theirs[3:], rel=tolerance, abs=tolerance), mine[:2]
    return True


def heads_of(result):
    return {row.id: row.head_m for row in result.nodes}


def epanet_heads(path):
    """In metres for each step of its run, by EPANET reading the file itself; None if it refuses the file."""
    api = EpanetAPI(use_project=True, raise_exception_on_error=False)
    api.createproject()
    try:
        api.open(str(path), os.devnull, "")
        if api.get_last_error_code() > 100:
            return None
        api.setdemandmodel(EpanetConstants.EN_DDA, 0, 0.1, 0.5)
        api.openH()
        api.initH(0)
        metres = 1 if api.getflowunits() >= EpanetConstants.EN_LPS else 0.3048
        names = [api.getnodeid(index + 1) for index in range(api.getcount(EpanetConstants.EN_NODECOUNT))]
        hours = []
        while not hours or api.nextH():
            api.runH()
            heads = api.getnodevalues(EpanetConstants.EN_HEAD)
            hours.append(dict(zip(names, (np.array(heads) * metres).tolist(), strict=True)))
        return hours
    finally:
        api.deleteproject()


def flow_lps(velocity, bore_mm):
    return velocity * math.pi * bore_mm**2 / 4000


def darcy(flow, bore_mm, length, roughness_mm=0.1, viscosity=1e-6):
    """Friction loss in m for a flow in L/s, with the friction factor of `fluids`."""
    velocity = flow / flow_lps(1, bore_mm)
    factor = Colebrook(velocity * bore_mm / 1000 / viscosity, roughness_mm / bore_mm)
    return factor * length / (bore_mm / 1000) * velocity**2 / (2 * 9.81)


@lru_cache(maxsize=1)
def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def pdf_text(content):
    return " ".join(pdf_pages(content))


def split_pipe(network, name, distance):
    """The same network with a node that far from one pipe's `from` end."""
    network = copy.deepcopy(network)
    pipe = next(each for each in network["pipes"] if each["id"] == name)
    levels, profile = {node["id"]: node["elevation_m"] for node in network["nodes"]}, pipe.pop("profile", [])
    points = [
        (0, levels[pipe["from"]]),
        *((each["chainage_m"], each["elevation_m"]) for each in profile),
        (pipe["length_m"], levels[pipe["to"]]),
    ]
    network["nodes"].append(
        {"id": "X", "elevation_m": float(np.interp(distance, *zip(*points, strict=True)))}
    )
    beyond = [
        {**each, "chainage_m": each["chainage_m"] - distance}
        for each in profile
        if each["chainage_m"] > distance
    ]
    network["pipes"].append(
        {**pipe, "id": "PX", "from": "X", "length_m": pipe["length_m"] - distance, "profile": beyond}
    )
    pipe |= {
        "to": "X",
        "length_m": distance,
        "profile": [each for each in profile if each["chainage_m"] < distance],
    }
    return network


def comb(pipes):
    """A network without coordinates, of twenty-pipe branches off one main, all of a class too low."""
    feeder = ["S"] + [f"N{index - 1 if index % 20 else index - 20}" for index in range(1, pipes)]
    return {
        "format": 1,
        "water": {"temperature_c": 20},
        "network": {
            "local_loss_percent": 10,
            "demand": {"mode": "fixed"},
            "sources": [{"node": "S", "head_m": 60}],
            "pipe_defaults": {
                "material": "pvc",
                "class_atm": 6,
                "outer_diameter_mm": 200,
                "roughness_mm": 0.1,
            },
            "nodes": [{"id": "S", "elevation_m": 10}]
            + [{"id": f"N{index}", "elevation_m": 5, "demand_lps": 0.005} for index in range(pipes)],
            "pipes": [
                {"id": f"P{index}", "from": feeder[index], "to": f"N{index}", "length_m": 50}
                for index in range(pipes)
            ],
        },
    }
