import tempfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import load_design
from auditor.testing import changed
from tests import strategies
from tests.auditor.reading.test_models import HILL
from tests.rules.cases.base import BASE
from tests.support import (
    DISTRICT,
    FAULTY,
    SMALL,
    WORKED,
    epanet_heads,
    heads_of,
    judge,
    run,
    same_findings,
    write,
)


def converted(source, target):
    done = run("convert", source, "-o", target)
    assert done.exit_code == 0, done.stderr
    return target


def audited(path, **options):
    return judge(load_design(path), **options)


@pytest.mark.parametrize("source", [FAULTY, SMALL, WORKED, HILL], ids=lambda path: path.name)
def test_every_format_gives_the_same_findings(tmp_path, source):
    expected, path = audited(source), source
    for name in ("a.xlsx", "b.json", "c.yaml"):
        path = converted(path, tmp_path / name)
        assert same_findings(audited(path), expected)


def test_defaults_stay_stated_once():
    assert run("convert", SMALL).stdout.count("roughness_mm") == 1


def assert_epanet_finds_our_heads(design, folder):
    hours = epanet_heads(converted(design, folder / "out.inp"))
    ours = heads_of(audited(design, select=["hydrant.pressure"]))
    greatest_loss = max(ours.values()) - min(ours.values())
    lowest = {node: min(hour[node] for hour in hours) for node in hours[0]}
    assert lowest == pytest.approx(ours, abs=0.002 + greatest_loss * (1e-4 if len(hours) == 1 else 0.005))


@pytest.mark.parametrize("design", [DISTRICT, SMALL, HILL], ids=lambda path: path.name)
def test_epanet_solves_the_model_to_the_same_pressures(tmp_path, design):
    assert_epanet_finds_our_heads(design, tmp_path)


@given(strategies.networks(), st.sampled_from([0, 10]))
def test_so_it_does_in_every_mode_of_demand(network, percent):
    with tempfile.TemporaryDirectory() as folder:
        design = write(Path(folder, "a.yaml"), {"network": {**network, "local_loss_percent": percent}})
        assert_epanet_finds_our_heads(design, Path(folder))


ODD_NAMES = {
    "network.nodes.H.id": "=1+1 ; [a]",
    "network.pipes.P.to": "=1+1 ; [a]",
    "network.pipes.P.declared_velocity_ms": "1.000",
}


def test_ids_that_epanet_cannot_hold_are_renamed(tmp_path):
    model = converted(write(tmp_path / "a.yaml", changed(BASE, ODD_NAMES)), tmp_path / "a.inp")
    assert set(epanet_heads(model)[0]) == {"R", "=1+1___[a]"}


def test_a_name_is_no_formula_and_a_figure_keeps_its_digits(tmp_path):
    book = converted(write(tmp_path / "a.yaml", changed(BASE, ODD_NAMES)), tmp_path / "a.xlsx")
    assert openpyxl.load_workbook(book)["nodes"]["A3"].data_type == "s"
    pipe = load_design(book).network.pipes[0]
    assert (pipe.to_node, str(pipe.declared_velocity_ms)) == ("=1+1 ; [a]", "1.000")


def test_an_id_that_is_typed_into_a_new_row_stays_text(tmp_path):
    sheet = openpyxl.load_workbook(converted(SMALL, tmp_path / "a.xlsx"))["nodes"]
    assert (sheet["A1"].value, sheet["A2"].number_format) == ("id", "@")
    assert [sheet.column_dimensions[letter].number_format for letter in "AB"] == ["@", "General"]


def test_what_cannot_be_converted_or_would_be_lost(tmp_path):
    design = write(tmp_path / "a.yaml", changed(BASE, {"network.local_loss_percent": None}))
    assert "`local_loss_percent` is not given" in run("convert", design, tmp_path / "a.inp").stderr
    assert "no network" in run("convert", WORKED, tmp_path / "a.inp").stderr
    assert "is an input" in run("convert", design, design, "--force").stderr
    assert "exists" in run("convert", SMALL, design).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["a.yaml"]
