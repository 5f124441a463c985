# The new files of a synthetic kind of works, by their paths. tests/test_kinds.py adds them to a copy of the source.

schemas/standpipe.py: |
  from typing import Literal

  from pydantic import Field

  from schemas.base import Declared, Id, Positive, Strict
  from schemas.kind import FarmKind, TableKind
  from schemas.pump import Pump


  class Tap(Strict):
      flow_lps: Positive | None = None
      pressure_m: Positive | None = None
      thread: Literal["inner", "outer"] | None = None
      self_closing: bool | None = None


  class StandpipeDefaults(Strict):
      tap: Tap = Field(default_factory=Tap)


  class Standpipe(StandpipeDefaults):
      id: Id
      hydrant: Id | None = None
      pump: Pump | None = None
      available_head_m: Positive | None = None
      yield_lps: Positive | None = None
      storage_m3: Positive | None = None
      declared_flow_m3h: Declared | None = None


  STANDPIPES = FarmKind(
      name="standpipe",
      key="standpipes",
      model=Standpipe,
      defaults_key="standpipe_defaults",
      defaults_model=StandpipeDefaults,
      tables={"standpipes": TableKind(("standpipes",), Standpipe)},
      statements=(("tap", "self_closing"),),
      stand_ins={"thread": "inner"},
  )

auditor/reading/kinds/standpipe.py: |
  from auditor.reading.kinds.farm import farm_reader
  from schemas.standpipe import STANDPIPES


  def _faults(standpipe, label):
      tap = standpipe.record("tap")
      if tap.has("self_closing") and not tap.has("thread"):
          yield tap.fault("self_closing", "fault.only-with", key="self_closing", other="thread")


  STANDPIPE_READER = farm_reader(
      STANDPIPES, faults=_faults, measured=("tap", "pump"), ranges={"flow_lps": (0.05, 50, "m³/s", "L/h")}
  )

auditor/study/kinds/standpipe.py: |
  from types import SimpleNamespace

  from auditor.study.common.missing_data import known, need
  from auditor.study.kinds.claims import Claim
  from auditor.study.kinds.farm import farm_study
  from schemas.standpipe import STANDPIPES


  class StandpipeStudy:
      share_of_interval = 1.0

      def __init__(self, standpipe, setting):
          self.standpipe = standpipe

      @property
      def draw(self):
          return need(self.standpipe.tap.flow_lps, "tap.flow_lps")

      @property
      def inlet_head(self):
          return need(self.standpipe.tap.pressure_m, "tap.pressure_m")

      def unbroken_hours(self):
          return 8.0

      def daily_hours(self):
          return 8.0


  def _claims(standpipe, ctx):
      yield Claim("declared_flow_m3h", "m³/h", lambda: 3.6 * ctx.study_of(standpipe).draw)


  def _figures(study, ctx):
      return SimpleNamespace(id=study.standpipe.id, flow=known(lambda: study.draw))


  STANDPIPE_STUDY = farm_study(STANDPIPES, study=StandpipeStudy, claims=_claims, figures=_figures)

reports/drawings/standpipe.py: |
  from reports.drawings.canvas import Canvas
  from schemas.standpipe import STANDPIPES


  def draw_standpipe(figures, words):
      name, flow = figures.id, figures.flow
      if flow is None:
          return "", ()
      caption = words("caption.standpipe", name=name, flow=flow)
      canvas = Canvas(40, caption, 342.0)
      canvas.text((0, 20), name)
      return caption, (canvas.svg(),)

reports/words/standpipes.yaml: |
  kind.standpipe: {en: standpipe, el: κρουνός}
  none.standpipes: {en: The design has no standpipes., el: Η μελέτη δεν έχει κρουνούς.}
  caption.standpipe: {en: "Standpipe {name} draws {flow} L/s.", el: "Ο κρουνός {name} παίρνει {flow} L/s."}

own_rules.py: |
  from auditor import at_least, at_most, need, rule, subjects

  standpipes = subjects.of_kind("standpipes")


  @rule("own.flow", over=standpipes, unit="L/s", clause="Art. 1", level="E")
  def flow(standpipe, ctx, *, most=6):
      draw = ctx.study_of(standpipe).draw
      need(standpipe.tap.thread, "tap.thread")
      return at_most(draw, most)


  @rule("own.closing", over=standpipes, clause="Art. 2", level="E", relies_on=["self_closing"])
  def closing(standpipe, ctx):
      return at_least(1 if standpipe.tap.self_closing else 0, 1)

design.yaml: |
  network:
    sources: [{node: R, head_m: 100}]
    nodes:
      - {id: R, elevation_m: 95}
      - {id: H, elevation_m: 60, demand_lps: 5}
    pipes: [{id: P, from: R, to: H, length_m: 100, inner_diameter_mm: 80, roughness_mm: 0.1}]
    demand: {mode: fixed}
    local_loss_percent: 10
  standpipe_defaults:
    tap: {pressure_m: 20, thread: inner}
  standpipes:
    - {id: S1, hydrant: H, tap: {flow_lps: 7}, declared_flow_m3h: 12}
    - id: S2
      tap: {flow_lps: 2, self_closing: true}
      pump: {flow_lps: 2, head_m: 30, suction_lift_m: 3, suction_length_m: 0, foot_valve_loss_m: 1}
    - {id: S3, available_head_m: 25}

with-table.yaml: |
  standpipe_defaults: {tap: {pressure_m: 20}}
  standpipes: standpipes.csv

standpipes.csv: |
  id,tap.flow_lps,available_head_m
  S1,7,25
  S2,2,25
  S3,,25

faulty.yaml: |
  fields:
    - {id: F1}
  standpipes:
    - {id: S1, hydrant: nowhere}
    - {id: S2, tap: {flow_lps: 7200}}
    - {id: S3, tap: {self_closing: true}}
    - {id: F1}

try_it.py: |
  import json
  from pathlib import Path

  from auditor import InputError, audit, load_design, load_pack
  from auditor.engine.questions import questions
  from auditor.reading.design import read_design
  from auditor.writing.design_data import design_data
  from auditor.writing.workbook import as_workbook
  from reports.html import render_html

  pack, seen = load_pack(plugins=["own_rules.py"]), {"taps": {}, "faults": []}
  design, root = read_design(Path("design.yaml"))
  Path("design.xlsx").write_bytes(as_workbook(design_data(design, root), every_key=False))
  for source, name in {"yaml": "design.yaml", "table": "with-table.yaml", "workbook": "design.xlsx"}.items():
      read = load_design(name).standpipes
      seen["taps"][source] = {each.id: [each.tap.flow_lps, each.tap.pressure_m] for each in read}
  try:
      load_design("faulty.yaml")
  except InputError as error:
      seen["faults"] = [[fault.place.line, fault.cause.key] for fault in error.faults]
  result = audit(design, pack=pack, select=["own.*", "hydrant.flow", "pump.head", "declared.*"], causes=False)
  seen["findings"] = {
      f"{each.rule} {each.subject}": [each.status, each.value, each.limit, each.place.line]
      for each in result.findings
  }
  seen["on_word"] = [[each.rule, each.keys, each.subject] for each in result.designers_word]
  seen["asked"] = questions({"standpipes": [{"id": "S"}]}, pack)
  seen["page"] = render_html(result)
  print(json.dumps(seen))
