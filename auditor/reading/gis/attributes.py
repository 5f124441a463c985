"""A layer's attributes as records, through the reader of table cells."""

import json
from collections.abc import Sequence
from functools import reduce
from itertools import groupby
from typing import Any

from auditor.reading.common.errors import closest
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.common.spelling import folded
from auditor.reading.gis.features import Feature
from auditor.reading.gis.model_layers import NO_MODEL, READ_HERE, Model, plain
from auditor.reading.gis.pipe_names import hints, keys_in_label, stated_in_name
from auditor.reading.gis.unused import (
    amount,
    is_called_demands,
    looks_like_a_demand,
    may_be_an_amount,
    unused,
)
from auditor.reading.tables.cells import CellReader, number_lists
from auditor.reading.tables.columns import Column, Headings, name_and_unit
from auditor.reading.tables.grid import Cell, Grid, as_text, column_name
from auditor.reading.tables.names import VAGUE_DIAMETERS
from auditor.reading.tables.records import note_reading
from schemas.network import Node, Pipe
from schemas.provenance import ColumnReading, Place

_CUT_AT = 10
"""A Shapefile's longest name."""
_OF_PROGRAMS = {
    "id": "pipeid dc_id arc_id node_id nodeid",
    "from": "startnode start_node_name",
    "to": "endnode end_node_name end_node_n",
    "outer_diameter_mm": "dnom cat_dnom",
    "inner_diameter_mm": "dint cat_dint",
    "class_atm": "atm ατμ klasi klash press_clas pres_class pressure_c",
    "roughness_mm": "roughcoeff",
    "minor_loss_k": "losscoeff minorloss minor_loss",
    "check_valve": "cv",
    "closed": "inistatus initialstatus initial_status initial_st status",
    "demand_lps": "basedem basedemand base_demand base_deman",
    "emitter_lps": "emittcoef emittercoe emittercoefficient emitter_coefficient emitter_co",
}
_ALIASES = {name: key for key, names in _OF_PROGRAMS.items() for name in names.split()}
_OF_WNTR = ("base_demand", "base_deman", "emitter_coefficient", "emitter_co")
_IDLE_IN_MODELS = ("demand_pat", "demand_cat", "initial_qu", "minimum_pr", "pressure_e", "min_", "max_")
"""A model's fields that start so are no misspelt keys."""
_IDLE_PRESSURE_M = 1
"""WNTR fills `required_pressure` with less than this where the model has none."""
_UNITS_OF_MODELS = {"inner_diameter_mm": "mm", "demand_lps": "L/s"}
_LEAST_HAZEN_WILLIAMS = 20
_OURS = ("result", "colour", "cause", "remedy")
"""What `--map` adds."""
DRAWS_WATER = ("outlets", "demand_lps", "outlet_flow_lps", "emitter_lps", "area_ha", "required_pressure_m")
_NOMINAL_SHARE = 0.25
"""By which an outer diameter may differ from the nominal size in a name."""
_PLACED = ("x_m", "y_m", "vertices_m")


def records_of(
    features: Sequence[Feature], kind: str, reading: Reading, model: Model = NO_MODEL
) -> list[Record]:
    """`kind` is `pipes` or `nodes`."""
    found: dict[Place, Record] = {}

    def layer(feature: Feature) -> tuple[str, str]:
        return feature.place.file, feature.place.sheet

    for (file, name), members in groupby(sorted(features, key=layer), layer):
        found |= _Layer(Grid(file, name, []), [*members], kind, reading, model).records()
    return [found[each.place] for each in features]


def _with_nearer(outer: dict[str, str], nearer: dict[str, str]) -> dict[str, str]:
    """A wall goes with its own size."""
    is_resized = nearer.get("outer_diameter_mm") not in (None, outer.get("outer_diameter_mm"))
    return {key: value for key, value in outer.items() if not (is_resized and key == "wall_mm")} | nearer


def _cell(value: Any) -> Cell:
    if value is None or value != value:
        return ""
    if isinstance(value, bool | list | dict):
        return json.dumps(value)
    return float(value) if isinstance(value, int | float) and abs(value) < 1e15 else str(value).strip()


class _Layer:
    def __init__(
        self, grid: Grid, features: list[Feature], kind: str, reading: Reading, model: Model
    ) -> None:
        self._grid, self._features, self._kind, self._reading = grid, features, kind, reading
        self._headings = Headings(Pipe if kind == "pipes" else Node)
        names = dict.fromkeys(name for each in features for name in each.attributes)
        cells = {name: [_cell(each.attributes.get(name)) for each in features] for name in names}
        self._cells = {name: column for name, column in cells.items() if any(each != "" for each in column)}
        self._names, self._model = {name.lower() for name in names}, model

    def _heading(self, name: str) -> str:
        """As a table would have it."""
        asked = {folded(each): key for each, key in self._reading.columns.get(self._kind, {}).items()}
        lower, in_metres = name.lower(), self._model.sizes_in_metres
        heading = asked.get(folded(name)) or _ALIASES.get(lower, name)
        if folded(name) in asked:
            return heading
        if lower == "diameter" and self._model.has_bores(self._names):
            return "inner_diameter_mm (m)" if in_metres else "inner_diameter_mm"
        if lower in _OF_WNTR and self._model.flows_in_m3s:
            return f"{heading} (m3/s)"
        is_idle = all((as_number(each) or 0) < _IDLE_PRESSURE_M for each in self._cells[name])
        if lower in ("required_pressure", "required_p") and self._model.is_model and is_idle:
            return "skip"
        if lower in ("roughness", "roughcoeff"):
            if all(
                (as_number(each) or 0) >= _LEAST_HAZEN_WILLIAMS for each in self._cells[name] if each != ""
            ):
                return "hazen_williams_c"
            return "roughness_mm (m)" if in_metres else "roughness_mm"
        longer = [key for key in self._headings.keys if len(name) == _CUT_AT and key.startswith(lower)]
        return longer[0] if longer else heading

    def _columns(self) -> dict[str, Column]:
        """Of two for one key, the key's own name counts, and else the first."""
        found: dict[str, Column] = {}
        for name in sorted(self._cells, key=lambda name: name.lower() not in self._headings.keys):
            column = None if name in _OURS else self._headings.column(self._heading(name))
            if column and not column.of_node and column.key not in _PLACED:
                twin = next((each for each, other in found.items() if other.path == column.path), None)
                if twin is None:
                    found[name] = column
                elif column.key not in ("id", "length_m", "closed"):
                    self._merge(twin, name, column.key, is_same_unit=found[twin].unit == column.unit)
            elif not column and "_" in name and self._heading(name) != "skip":
                self._refuse_misspelt(name)
        return found

    def _merge(self, first: str, second: str, key: str, *, is_same_unit: bool) -> None:
        """Merged layers have two fields for one key, each empty where the other is filled."""
        pairs = [*zip(self._cells[first], self._cells[second], strict=True)]
        if any(other not in ("", one) and (one != "" or not is_same_unit) for one, other in pairs):
            self._fault("fault.two-fields", one=first, other=second, key=key)
        self._cells[first] = [other if one == "" else one for one, other in pairs]

    def _refuse_misspelt(self, name: str) -> None:
        lower = name.lower()
        if self._model.is_model and lower.startswith(_IDLE_IN_MODELS):
            return
        is_a_draw = self._kind == "nodes" and lower.startswith("flow_")
        meant = "demand_lps" if is_a_draw else closest(lower, self._headings.keys) or ""
        if (is_a_draw or meant[:4] == lower[:4]) and meant not in self._names:
            self._fault("fault.field-misspelt", name=name[:60], key=meant, kind=self._kind)

    def _fault(self, cause: str, **params: object) -> None:
        self._reading.faults.append(Record(self._features[0].place).fault("", cause, **params))

    def records(self) -> dict[Place, Record]:
        columns, reading = self._columns(), self._reading
        filled = ((cell, column) for name, column in columns.items() for cell in self._cells[name])
        reader, found = CellReader(self._grid, filled, reading.faults), {}
        at_of = {name: at for at, name in enumerate(self._cells)}
        in_names = {folders: self._in_names(folders) for folders in {each.folders for each in self._features}}
        for row, feature in enumerate(self._features):
            record = found[feature.place] = Record(feature.place)
            for name, column in columns.items():
                cell = self._cells[name][row]
                if column.key == "profile" and cell != "":
                    record["profile"] = _points(as_text(cell), feature.place)
                elif column.key == "closed" and name.lower() != "closed":
                    if (status := folded(as_text(cell))) not in _STATUSES:
                        reading.faults.append(record.fault("", "fault.status", name=name, value=status[:60]))
                    record |= _STATUSES.get(status, {})
                else:
                    reader.put(record, cell, column, feature.place, at_of[name])
            number_lists(record)
            self._refuse_other_than_named(record, in_names[feature.folders])
            named = _with_nearer(in_names[feature.folders], self._in_label(record))
            is_sized = record.has("inner_diameter_mm") or record.has("outer_diameter_mm")
            record |= {
                key: value
                for key, value in named.items()
                if key not in record and not (is_sized and key == "outer_diameter_mm")
            }
        self._describe(columns, reader)
        self._note_unused_demands(columns)
        if self._kind == "pipes":
            self._note_hints(columns)
        return found

    def _note_hints(self, columns: dict[str, Column]) -> None:
        """Keep what seems to be a class or a size, until it is known which pipes take the defaults."""
        for name, cells in self._cells.items():
            key = columns[name].key if name in columns else None
            if key in (None, "id", "material") and name not in _OURS and self._heading(name) != "skip":
                column = self._headings.column(self._heading(name))
                is_id = column is not None and column.key == "id"
                for row, meant, value in hints(name, [*map(as_text, cells)], is_id=is_id):
                    place = self._features[row].place
                    self._reading.pipe_hints.setdefault(place, []).append((name, meant, value))

    def _note_unused_demands(self, columns: dict[str, Column]) -> None:
        """A copy of a column that is read changes nothing, and a pump's or a source's flow is no demand."""
        of_points = self._kind == "nodes"
        read = [[*map(amount, self._cells[name])] for name in columns if columns[name].key in DRAWS_WATER]
        is_unread = of_points and not read and is_called_demands(self._grid.sheet)
        for name, cells in self._cells.items():
            if name in columns or self._heading(name) == "skip":
                continue
            if looks_like_a_demand(name, of_points=of_points) or (is_unread and may_be_an_amount(name)):
                amounts = [*map(amount, cells)]
                drawing = (each for each, value in zip(self._features, amounts, strict=True) if value)
                if amounts not in read and any(self._model.role(each) is None for each in drawing):
                    kind = "column" if of_points else "column-of-pipes"
                    self._reading.unused.append(unused(kind, self._features[0].place, name))

    def _in_names(self, folders: tuple[str, ...]) -> dict[str, str]:
        """What the names of the layer and its folders say. The nearest counts most."""
        names = (self._grid.sheet, *folders) if self._kind == "pipes" else ()
        return reduce(_with_nearer, map(stated_in_name, reversed(names)), {})

    def _in_label(self, record: Record) -> dict[str, str]:
        """A pipe keeps its id when it is resized, so its attributes may contradict that name."""
        label = keys_in_label(record.text("id") or "") if self._kind == "pipes" else {}
        if record.number("outer_diameter_mm") not in (None, as_number(label.get("outer_diameter_mm"))):
            label = {key: value for key, value in label.items() if key != "wall_mm"}
        return label

    def _refuse_other_than_named(self, record: Record, named: dict[str, str]) -> None:
        for key, share in (("class_atm", 0.0), ("outer_diameter_mm", _NOMINAL_SHARE)):
            own, stated = record.number(key), as_number(named.get(key))
            if own and stated and abs(own - stated) > share * stated:
                self._reading.faults.append(
                    record.fault("", "fault.layer-says", key=key, own=own, named=stated)
                )

    def _states_its_unit(self, name: str) -> bool:
        is_ours = name.lower() in self._headings.keys or bool(name_and_unit(name)[1])
        return is_ours or folded(name) in map(folded, self._reading.columns.get(self._kind, ()))

    def _gives_a_source(self, name: str) -> bool:
        filled = (each for each in self._features if plain(name) in self._model.filled(each))
        return any(self._model.role(each) in ("reservoir", "tank") for each in filled)

    def _describe(self, columns: dict[str, Column], reader: CellReader) -> None:
        described = []
        for at, name in enumerate(self._cells):
            key, units = (
                columns[name].key if name in columns else None,
                ", ".join(sorted(reader.units.get(at, ()))),
            )
            if plain(name) in READ_HERE and self._gives_a_source(name):
                key = READ_HERE[plain(name)]
            described.append(
                ColumnReading(column_name(at), name, key, units or None, None if key else "unknown")
            )
            if self._model.is_model and key in _UNITS_OF_MODELS and not self._states_its_unit(name):
                unit = columns[name].unit or _UNITS_OF_MODELS[key]
                self._reading.note("assume.model-unit", name=name, key=key, unit=unit)
            if key == "outer_diameter_mm" and name_and_unit(name)[0] in VAGUE_DIAMETERS:
                self._reading.note("assume.outer-diameter", heading=name, place=self._features[0].place)
        numbers = [each.place.line for each in self._features]
        note_reading(self._grid, self._kind, numbers, [], described, [], self._reading)


_STATUSES: dict[str, dict[str, str]] = {"closed": {"closed": "true"}, "cv": {"check_valve": "true"}} | {
    word: {} for word in ("", "open", "opened", "active", "existing", "proposed", "new")
}


def _points(text: str, place: Place) -> Items | str:
    """A profile, written as JSON. What is not is left for the schema to refuse."""
    try:
        points = [{key: json.dumps(value) for key, value in each.items()} for each in json.loads(text)]
    except (ValueError, TypeError, AttributeError, RecursionError):
        return text
    records = [Record(place) for _ in points]
    for record, point in zip(records, points, strict=True):
        record.update(point)
    return Items(place, records)
