"""Gathers a design from all its files into one record, as if it had been typed whole."""

from auditor.reading.common.errors import refusal
from auditor.reading.common.extras import need_gis
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import respell
from auditor.reading.common.suffixes import DRAWINGS, MODELS, WORKBOOKS, drawing_and_layer
from auditor.reading.documents.document import read_document
from auditor.reading.kinds.farm import named_readings
from auditor.reading.kinds.registry import READERS
from schemas.design import TABLES
from schemas.provenance import Place


def assemble(reading: Reading) -> Record:
    """Raises `InputError` where a file cannot be read: all that would follow from its absence is noise."""
    root = own_file(reading)
    network = root.record("network")
    if is_drawn := _names_layers(network):
        need_gis(network.place_of("pipes"))
        from auditor.reading.gis.network import read_drawn
        from auditor.reading.tables.inlining import inline_tables

        inline_tables(root, reading, read_drawn(root, reading).join)
    elif _names_tables(root) or network.records("profiles"):
        from auditor.reading.tables.inlining import inline_tables

        inline_tables(root, reading)
    if name := network.text("model"):
        from auditor.reading.inp.merging import merge_model

        merge_model(root, reading.referred(name, network.place_of("model"), MODELS), reading)
    else:
        for key in filter(network.has, ("model_hour", "pipe_overrides")):
            reading.faults.append(network.fault(key, "fault.only-with", key=key, other="model"))
    respell(pipe for reader in READERS for pipe in reader.pipes(root))
    if network.text("ground"):
        need_gis(network.place_of("ground"))
        from auditor.reading.gis.levels import lay_on_terrain

        lay_on_terrain(network, reading)
    elif is_drawn:
        from auditor.reading.gis.zeros import drop_false_zeros

        drop_false_zeros(network, reading)
    if reading.measured:
        from auditor.reading.gis.network import lengthen_on_slopes

        lengthen_on_slopes(network, reading)
    return root


def own_file(reading: Reading) -> Record:
    """The design as its first file has it, with the names of other files still in place."""
    path, start = reading.design, Place(str(reading.design), 1)
    suffix = path.suffix.lower()
    if suffix in MODELS:
        reading.bytes_of(path)
        root, network = Record(start), Record(start)
        root["network"], network["model"] = network, path.name
        reading.note("assume.bare-model")
        return root
    if suffix in DRAWINGS:
        reading.bytes_of(path)
        root, network = Record(start), Record(start)
        root["network"], network["pipes"] = network, path.name
        return root
    if suffix in WORKBOOKS:
        from auditor.reading.tables.workbook_design import read_workbook_design

        return read_workbook_design(path, reading)
    if suffix in (".csv", ".tsv"):
        raise refusal(start, "fault.table-is-no-design")
    root, _, faults = read_document(path, reading)
    reading.faults += faults
    return root


def _names_layers(network: Record) -> bool:
    values = (network.get(key) for key in ("pipes", "nodes"))
    entries = (each for value in values for each in (value if isinstance(value, list) else [value]))
    return any(isinstance(each, str) and drawing_and_layer(each) for each in entries)


def _names_tables(root: Record) -> bool:
    holders = ((root.parts(".".join(table.path[:-1])), table.path[-1]) for table in TABLES.values())
    return any(holder.text(key) for found, key in holders for holder in found) or any(named_readings(root))
