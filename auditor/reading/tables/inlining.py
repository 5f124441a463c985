"""Replaces each name of a table in a design with the table's records."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from auditor.reading.checks.references import Ids
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.common.spelling import folded
from auditor.reading.common.suffixes import TEXT_TABLES, WORKBOOKS
from auditor.reading.kinds.farm import named_readings
from auditor.reading.tables.catch_cans import read_depths
from auditor.reading.tables.columns import Headings
from auditor.reading.tables.grid import Grid, Rows, csv_grid
from auditor.reading.tables.heading_rows import heading_row
from auditor.reading.tables.pipe_ends import complete_pipes
from auditor.reading.tables.records import read_table
from auditor.reading.tables.stacked import blocks_of, headings_of
from auditor.reading.tables.workbook import sheets_of
from schemas.design import TABLES
from schemas.provenance import Fault, Place


def sheet_key(name: str) -> str:
    return "_".join(folded(name).split())


def named_table(reference: str, place: Place, name: str, reading: Reading) -> Items:
    (holder := Record(place))[name] = reference
    kind = TABLES[name]
    headings = headings_of(name, adds_to_a_drawing=True)
    return read_table(
        _grid(holder, name, (name, *kind.other_names), headings, reading), name, headings, reading
    ).records


def inline_tables(root: Record, reading: Reading, add_pipes: Callable[[], None] | None = None) -> None:
    """`add_pipes` runs once the tables are read, and before profiles go to their pipes."""
    unreadable: list[Fault] = []
    reading.take_columns(root, TABLES)

    @contextmanager
    def noting_faults() -> Iterator[None]:
        try:
            yield
        except InputError as error:
            unreadable.extend(fault for fault in error.faults if fault not in unreadable)

    network = root.record("network")
    # One table may hold the pipes and their nodes, and be named for both.
    if network.text("nodes") and network.text("nodes") == network.text("pipes"):
        with noting_faults():
            if _has_nodes_only_in_pipe_rows(network, reading):
                del network["nodes"]
    for name in TABLES:
        with noting_faults():
            _inline_table(root, name, network, reading)
    for holder, readings in named_readings(root):
        with noting_faults():
            grid = _grid(holder, readings.key, readings.sheet_names, None, reading)
            holder[readings.key] = read_depths(grid, reading)
    if unreadable:
        raise InputError([*reading.faults, *unreadable])
    if add_pipes:
        add_pipes()
    _attach_profiles(root.record("network"), reading)


def _has_nodes_only_in_pipe_rows(network: Record, reading: Reading) -> bool:
    """Return whether both keys name one sheet, in which the nodes have no table of their own."""
    nodes, pipes = (
        _grid(network, key, (key, *TABLES[key].other_names), headings_of("pipes"), reading)
        for key in ("nodes", "pipes")
    )
    return nodes == pipes and all(block.kind != "nodes" for block in blocks_of(nodes, reading))


def _inline_table(root: Record, name: str, network: Record, reading: Reading) -> None:
    kind = TABLES[name]
    holder, key = root, kind.path[-1]
    for step in kind.path[:-1]:
        holder = holder.record(step)
    if holder.text(key):
        grid = _grid(holder, key, (name, *kind.other_names), headings_of(name), reading)
        table = read_table(grid, name, headings_of(name), reading)
        holder[key] = table.records
        if name == "pipes":
            complete_pipes(table, network, reading)


def _grid(
    holder: Record, key: str, names: tuple[str, ...], headings: Headings | None, reading: Reading
) -> Grid:
    """Return the cells of `pipes.csv`, `book.xlsx`, `book.xlsx#Sheet`, or within a workbook `#Sheet`."""
    reference, place = holder.text(key) or "", holder.place_of(key)
    file, sheet = reference, ""
    if reference.startswith("#") or not reference.lower().endswith((*TEXT_TABLES, *WORKBOOKS)):
        file, _, sheet = reference.partition("#")
    path = reading.referred(file or reading.design.name, place, (*TEXT_TABLES, *WORKBOOKS))
    if path.suffix.lower() in TEXT_TABLES:
        score = partial(_known_headings, headings) if headings else None
        return csv_grid(reading.text_of(path), str(path), score)
    sheets = sheets_of(path, reading)
    wanted = (sheet_key(sheet),) if sheet else names
    found = [grid for name, grid in sheets.items() if sheet_key(name) in wanted]
    if not found and not sheet:
        found = [grid for grid in sheets.values() if grid.rows]
    if len(found) != 1:
        raise refusal(
            place, "fault.which-sheet", file=str(path), wanted=sheet or names[0], sheets=tuple(sheets)
        )
    return found[0]


def _known_headings(headings: Headings, rows: Rows) -> int:
    """The file may begin with another table, which is most likely that of the pipes or the nodes."""
    return max(heading_row(rows, each)[1] for each in (headings, headings_of("pipes")))


def _attach_profiles(network: Record, reading: Reading) -> None:
    """Move the points of a table of profiles to their pipes."""
    if not isinstance(network.get("profiles"), Items):
        return
    if network.has("model") and not network.has("pipes"):
        network["pipes"] = Items(network.place)
    pipes = Ids("pipe", network.records("pipes"))
    attached: set[str] = set()
    for point in network.records("profiles"):
        name = point.text("pipe")
        if (
            name
            and name not in pipes.records
            and network.has("model")
            and isinstance(network["pipes"], Items)
        ):
            pipes.records[name] = Record(point.place)
            pipes.records[name]["id"] = name
            network["pipes"].add(pipes.records[name], point.place)
        reading.faults += (
            pipes.check_key(point, "pipe", "network.profiles")
            if name
            else [point.fault("", "fault.missing", key="pipe")]
        )
        if name in pipes.records:
            pipe = pipes.records[name]
            if name not in attached:
                if pipe.has("profile"):
                    reading.faults.append(point.fault("", "fault.either", one="profile", other="profiles"))
                pipe["profile"] = Items(point.place)
                attached.add(name)
            del point["pipe"]
            pipe["profile"].add(point, point.place)
    del network["profiles"]
