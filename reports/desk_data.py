"""A result as data for the reviewer's desk."""

from collections.abc import Iterator, Mapping
from typing import Any

from reports import grouping
from reports.drawings.gallery import Drawn, exhibits_beside_the_plan
from reports.drawings.long_section import long_section
from reports.drawings.plan import Plan
from reports.remarks import how_far_checked, worded_remarks
from reports.schedules import Table, shown_cell
from reports.wording import Wording
from schemas.drawings import LongSection
from schemas.finding import Finding
from schemas.remarks import FindingKey, Remark
from schemas.result import NodeRow, PipeRow, Result

Data = dict[str, Any]
Site = tuple[str, str]


def listed_findings(result: Result) -> list[Finding]:
    """Return all that did not simply pass. The desk refers to a finding by its index in this list."""
    return [each for each in result.findings if each.status not in ("pass", "not_applicable")]


def finding_indices(result: Result) -> dict[FindingKey, int]:
    return {each.key: index for index, each in enumerate(listed_findings(result))}


def sites_of(remark: Remark) -> list[Site]:
    """Return its places, the worst first. A remark that holds everywhere marks none on a printed plan."""
    return [*dict.fromkeys(remark.sites or map(grouping.site_of, remark.findings))]


def findings(result: Result, words: Wording) -> list[Data]:
    return [
        {
            "rule": each.rule,
            "kind": each.kind,
            "subject": each.subject,
            "status": each.status,
            "message": words.message(each),
            "remedy": words.remedy(each),
            "working": [*map(str, words.working(each))],
            "site": grouping.site_of(each),
            "place": words.place(each.place),
        }
        for each in listed_findings(result)
    ]


def rules(result: Result, words: Wording) -> Data:
    return {
        each.info.id: {"title": words.title(each.info.id), "clause": words.cite(each.info.clause)}
        for each in result.rules
    }


def remarks(result: Result, words: Wording) -> list[Data]:
    index = finding_indices(result)
    return [
        {
            "number": worded.number,
            "status": worded.status,
            "title": worded.title,
            "message": worded.message,
            "request": worded.request,
            "clauses": worded.clauses,
            "findings": [index[each.key] for each in remark.findings if each.key in index],
            "sites": sites_of(remark),
            "changes": [change._asdict() for change in remark.changes],
            "table": worded.table and _table(worded.table, worded.table_title, words),
        }
        for remark, worded in zip(result.remarks, worded_remarks(result, words), strict=True)
    ]


def _table(table: Table, title: str, words: Wording) -> Data:
    return {
        "caption": f"{title} {table.lead}",
        "headings": [
            f"{each.title} ({words.unit(each.unit)})" if each.unit else each.title for each in table.columns
        ],
        "rows": [
            [shown_cell(*pair, words) for pair in zip(row, table.columns, strict=True)] for row in table.rows
        ],
    }


def gaps(result: Result, words: Wording) -> list[Data]:
    """Group the checks that were not made: by the key that is missing, or else by their rule."""
    by_key: dict[str, list[int]] = {}
    by_rule: dict[tuple[str, str], list[int]] = {}
    for index, each in enumerate(listed_findings(result)):
        if each.missing_key:
            by_key.setdefault(each.missing_key, []).append(index)
        elif each.status in ("not_checked", "error"):
            by_rule.setdefault((each.rule, each.status), []).append(index)
    mandatory = {each.info.id for each in result.rules if each.info.must_be_checked}
    found: list[Data] = [
        {
            "status": "not_checked",
            "title": words("desk.gap-key", name=words.key_name(each.key)),
            "message": grouping.missing_line(each, words),
            "key": each.key,
            "mandatory": each.is_mandatory,
            "findings": by_key[each.key],
        }
        for each in grouping.missing_keys(result)
    ]
    found += [
        {
            "status": status,
            "title": words.title(rule),
            "message": "",
            "key": None,
            "mandatory": rule in mandatory or status == "error",
            "findings": indices,
        }
        for (rule, status), indices in by_rule.items()
    ]
    return sorted(found, key=lambda each: (each["status"] != "error", not each["mandatory"]))


def scope(result: Result, words: Wording) -> Data:
    """Say what the audit leaves out or takes for granted, besides its gaps."""
    limits = [words(notice) for notice in result.pack.notices]
    if judged := sum(row.judgement for row in result.coverage):
        limits.append(words("desk.judged", count=judged))
    omissions = [words.text(each) for each in result.assumptions if each.key in grouping.NOT_LOOKED_FOR]
    if result.switched_off:
        omissions.append(f"{words('heading.switched-off')}: {words.titles(result.switched_off)}.")
    omissions += [
        f"{words('heading.departures')}: {words.departure(each)}" for each in result.pack.departures
    ]
    return {
        "omissions": omissions,
        "limits": limits,
        "requests": how_far_checked(result, words),
        "assumptions": [*map(words.text, result.assumptions)],
    }


def elements(result: Result, words: Wording) -> list[Data]:
    """Return each pipe and node, and whatever else has findings. A pass is its rule and a few words."""
    found: dict[Site, Data] = {}

    def element(site: Site) -> Data:
        if site not in found:
            found[site] = {"kind": site[0], "id": site[1], "figures": {}, "findings": [], "passes": []}
        return found[site]

    for pipe in result.pipes:
        material = pipe.material and words.get(f"table.{pipe.material}", pipe.material)
        element(("pipe", pipe.id))["figures"] = _figures(pipe._replace(material=material))
    for node in result.nodes:
        element(("node", node.id))["figures"] = _figures(node)
    for link in result.drawings.links:
        element((link.kind, link.id))
    for index, each in enumerate(listed_findings(result)):
        element(grouping.site_of(each))["findings"].append(index)
    for each in result.findings:
        if each.status == "pass":
            brief = words.briefly(each).removeprefix(f"{grouping.site_of(each)[1]}: ")
            resting = words("word.rests-on", keys=words.keys(each.rests_on)) if each.rests_on else ""
            element(grouping.site_of(each))["passes"].append((each.rule, f"{brief} {resting}".strip()))
    return [*found.values()]


def _figures(row: PipeRow | NodeRow) -> Data:
    return {
        name: round(value, 6) if isinstance(value, float) else value
        for name, value in row._asdict().items()
        if value is not None and name != "id"
    }


def plan(result: Result, words: Wording) -> Data | None:
    return Plan(result, words).geometry() if result.drawings.nodes else None


def drawings(result: Result, words: Wording) -> list[Data]:
    return [*map(_drawing, exhibits_beside_the_plan(result, words))]


def _drawing(drawn: Drawn) -> Data:
    return {"name": drawn.name, "caption": drawn.caption, "svgs": drawn.drawings, "works": drawn.works}


def worst_sites(result: Result) -> dict[int, Site]:
    """Return the worst pipe or node of each remark that has one, by the remark's number."""
    pipes = {("pipe", each.id) for each in result.pipes}
    ends = pipes | {("node", each.id) for each in result.nodes if each.role != "source"}

    def places(remark: Remark) -> Iterator[Site]:
        yield from sites_of(remark)
        # The surge of a station is found at the station, and does its harm somewhere beyond.
        for name in (breach.at for each in remark.findings for breach in each.breaches if breach.at):
            if len(named := ends & {("pipe", name), ("node", name)}) == 1:
                yield from named

    found = {each.number: next(filter(ends.__contains__, places(each)), None) for each in result.remarks}
    return {number: site for number, site in found.items() if site}


def sections(result: Result, words: Wording, by_site: Mapping[Site, LongSection]) -> Data:
    """Return the long section to each remark's worst place, by the remark's number."""
    drawn = {}
    for (kind, name), section in by_site.items():
        caption = words(f"desk.section-to-{kind}", start=section.points[0].node, name=name)
        drawn[kind, name] = _drawing(Drawn("section", caption, (long_section(section, caption, words),)))
    return {str(number): drawn[site] for number, site in worst_sites(result).items() if site in drawn}
