"""The names of files, as zips and other systems spell them."""

import io
import unicodedata
import zipfile

import pytest

from auditor import InputError, load_design
from auditor.server.folder import Folder
from tests.support import ROOT

FILES = ROOT / "tests/data/faults/files"


def unpacked(folder, content):
    Folder(folder, 1).add("study", "a.zip", content)
    return [path for path in folder.rglob("*") if path.is_file()]


@pytest.mark.parametrize("name", ["cp737-unicode-path.zip", "case.zip"])
def test_a_zip_from_windows_is_read(tmp_path, name):
    (design,) = [path for path in unpacked(tmp_path, (FILES / name).read_bytes()) if path.suffix == ".yaml"]
    assert design.name == "σχέδιο.yaml"
    assert [pipe.length_m for pipe in load_design(design, confine_to=tmp_path).network.pipes] == [
        1450.5,
        250.25,
        200.5,
    ]


@pytest.mark.parametrize(
    ("name", "encodings"),
    [
        *((name, ("cp737", "cp1253", "utf-8")) for name in ("αγωγοί", "ΚΟΜΒΟΙ Ζώνης B", "Δίκτυο_v2")),
        *((name, ("cp850", "cp1252", "utf-8")) for name in ("réseau", "Größe", "tubulação", "tuberías año")),
    ],
)
def test_a_name_that_states_no_encoding(tmp_path, name, encodings):
    for encoding in encodings:
        raw = name.encode(encoding)
        with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
            archive.writestr("~" * len(raw) + ".csv", "")
        (path,) = unpacked(tmp_path / encoding, content.getvalue().replace(b"~" * len(raw), raw))
        assert path.stem == name


def test_the_unicode_path_of_a_file_that_was_renamed_is_not_used(tmp_path):
    content = (FILES / "cp737-unicode-path.zip").read_bytes().replace(b"nodes.csvup", b"other.csvup")
    assert "other.csv" in [path.name for path in unpacked(tmp_path, content)]


def test_a_file_is_found_in_any_letter_case_unless_there_are_two(tmp_path):
    model, design = (ROOT / "tests/data/hill.inp").read_bytes(), tmp_path / "a.yaml"
    design.write_text("network: {model: models/δίκτυο.inp}", encoding="utf-8")
    (tmp_path / "Models").mkdir()
    (tmp_path / "Models" / unicodedata.normalize("NFD", "Δίκτυο.INP")).write_bytes(model)
    assert load_design(design).provenance.files[1].content == model
    (tmp_path / "Models/δίκτυο.Inp").write_bytes(model)
    if len([*(tmp_path / "Models").iterdir()]) == 2:  # on Windows and macOS they are one file
        with pytest.raises(InputError, match="there is no file"):
            load_design(design)
