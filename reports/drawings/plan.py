"""The network's plan, with what failed and the numbers of the remarks marked on it."""

import math
from collections.abc import Iterable
from itertools import chain, islice

from markupsafe import Markup

from reports.drawings import layout
from reports.drawings.axes import round_step
from reports.drawings.canvas import WIDTH, Canvas, path_through, text_width
from reports.drawings.remark_markers import RADIUS, cluster_heads, draw_markers, draw_number
from reports.grouping import marked_sites, site_of
from reports.numbers import significant
from reports.plain import visible
from reports.wording import Wording
from schemas.annexes import GREY, INK, RED, XY, Mark, Pen
from schemas.drawings import PlanLink
from schemas.finding import Status
from schemas.remarks import Remark
from schemas.result import Result

_MARGIN, _TALLEST = 34.0, 620.0
_MOST_LABELLED = 150
"""A plan of more nodes names only its sources and failures."""
_MOST_LABELS = 60
_MOST_DOTTED = 2500
"""In a larger plan, the hydrants' dots would hide the pipes."""
_AMBER = "#8a5a00"
_LEFT_OUT = Pen(0.7, "#c2c2c2")
_SHARE_FOR_EVERYWHERE, _FEWEST_FOR_EVERYWHERE = 0.9, 20


def _colour(status: Status) -> str:
    return RED if status == "fail" else _AMBER


class Plan:
    def __init__(self, result: Result, words: Wording) -> None:
        self._nodes, self._links, self._words = result.drawings.nodes, result.drawings.links, words
        # A fault of nearly every pipe, such as its roughness, would hide all the others.
        self._everywhere = [remark for remark in result.remarks if self._is_everywhere(remark)]
        self._remarks = [remark for remark in result.remarks if remark.sites or remark in self._everywhere]
        self._marked = marked_sites(
            result, {each.key for remark in self._everywhere for each in remark.findings}
        )
        surveyed = layout.surveyed(self._nodes, self._links)
        self.is_schematic = surveyed is None
        positions = surveyed or layout.schematic(self._nodes, self._links)
        self._to_scale = surveyed is not None and layout.is_to_scale(positions, self._links)
        bends = [] if self.is_schematic else [each for link in self._links for each in link.vertices]
        self._left_out = () if self.is_schematic else result.design.provenance.lines_left_out
        xs, ys = zip(*positions.values(), *bends, *chain(*self._left_out), strict=True)
        left, top, across, down = min(xs), max(ys), max(xs) - min(xs), max(ys) - min(ys)
        room = (WIDTH - 2 * _MARGIN) / (across or 1e-9), (_TALLEST - 2 * _MARGIN) / (down or 1e-9)
        self._scales = (min(room[0], 130), min(room[1], 56)) if self.is_schematic else (min(room), min(room))
        self._height = down * self._scales[1] + 2 * _MARGIN
        indent = (WIDTH - across * self._scales[0]) / 2
        self._origin = indent - left * self._scales[0], _MARGIN + top * self._scales[1]
        self._at = {name: self._on_page(each) for name, each in positions.items()}
        # Symbols shrink as the network grows.
        self._size = min(max(14 / math.sqrt(len(self._nodes)), 0.35), 1.0)

    def _is_everywhere(self, remark: Remark) -> bool:
        pipes = {name for kind, name in map(site_of, remark.findings) if kind == "pipe"}
        return len(pipes) > max(_SHARE_FOR_EVERYWHERE * len(self._links), _FEWEST_FOR_EVERYWHERE)

    @property
    def caption(self) -> str:
        keys = ["caption.schematic" if self.is_schematic else "caption.plan"]
        keys += ["caption.everywhere"] * bool(self._everywhere) + ["caption.remarks"] * bool(self._remarks)
        keys += ["caption.left-out"] * bool(self._left_out)
        return " ".join(map(self._words, keys))

    def _on_page(self, point: XY) -> XY:
        return self._origin[0] + point[0] * self._scales[0], self._origin[1] - point[1] * self._scales[1]

    def _route(self, link: PlanLink) -> list[XY]:
        start, end = self._at[link.start], self._at[link.end]
        if not self.is_schematic:
            return [start, *map(self._on_page, link.vertices), end]
        if link.closes_loop:
            # Bowed, so that it cannot hide behind a row of the tree.
            middle = (
                (start[0] + end[0]) / 2 + 0.15 * (end[1] - start[1]),
                (start[1] + end[1]) / 2 - min(0.15 * abs(end[0] - start[0]), 22),
            )
            return [start, middle, end]
        return [start, (start[0], end[1]), end] if start[1] != end[1] else [start, end]

    def _middle(self, link: PlanLink) -> XY:
        route = self._route(link)
        start, end = route[(len(route) - 1) // 2 :][:2]
        return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2

    def geometry(self) -> dict[str, object]:
        """Return the plan as data for a map that zooms. Its y runs down the page."""

        def rounded(points: Iterable[XY]) -> list[XY]:
            return [(round(x, 3), round(y, 3)) for x, y in points]

        return {
            "schematic": self.is_schematic,
            "everywhere": [remark.number for remark in self._everywhere],
            "metres_per_unit": 1 / self._scales[0] if self._to_scale else None,
            "nodes": [
                {"id": node.id, "role": node.role, "at": rounded([self._at[node.id]])[0]}
                for node in self._nodes
            ],
            "links": [
                {"id": link.id, "kind": link.kind, "route": rounded(self._route(link))}
                for link in self._links
            ],
            "left_out": [rounded(map(self._on_page, route)) for route in self._left_out],
        }

    def svg(self, *, clickable: bool) -> Markup:
        words, size = self._words, self._size
        canvas = Canvas(self._height, words("figure.plan"))
        pens = {
            None: ("legend.pipe", Pen(max(size, 0.6), GREY)),
            "warn": ("legend.pipe-warns", Pen(2.8 * size, _AMBER, f"{5 * size:.1f} {2.5 * size:.1f}")),
            "waived": ("legend.pipe-waived", Pen(2.8 * size, _AMBER, f"{1.2 * size:.1f} {4 * size:.1f}")),
            "fail": ("legend.pipe-fails", Pen(4 * size, RED)),
        }
        legend: list[tuple[Pen | Mark, str]] = []
        if self._left_out:
            canvas.lines((map(self._on_page, route) for route in self._left_out), _LEFT_OUT)
            legend.append((_LEFT_OUT, words("legend.left-out")))
        for status, (key, pen) in pens.items():
            routes = [
                self._route(link) for link in self._links if self._marked.get(("pipe", link.id)) == status
            ]
            canvas.lines(routes, pen)
            legend += [(pen, words(key))] if routes else []
        for key, mark, points in self._symbols():
            canvas.marks(points, mark)
            legend += [(mark._replace(radius=max(mark.radius, 3)), words(key))] if points else []
            for point in points:
                canvas.reserve(point, mark.radius * 0.7)
        for link in self._links:
            canvas.reserve_line(self._route(link))
        self._mark_remarks(canvas)
        self._write_names(canvas)
        if clickable:
            self._add_targets(canvas)
        if self._to_scale:
            self._add_scale_bar(canvas)
        canvas.legend(legend)
        self._list_remarks(canvas)
        return canvas.svg()

    def _mark_remarks(self, canvas: Canvas) -> None:
        places = {("node", name): point for name, point in self._at.items()}
        if self._remarks:
            places |= {(link.kind, link.id): self._middle(link) for link in self._links}
        markers = []
        for remark in self._remarks:
            sites = remark.sites or map(site_of, remark.findings)
            points = [places[site] for site in sites if site in places]
            heads = points[:1] if remark in self._everywhere else cluster_heads(points, len(self._remarks))
            markers += [(point, remark.number, _colour(remark.status)) for point in heads]
        draw_markers(canvas, markers)

    def _list_remarks(self, canvas: Canvas) -> None:
        """Add the legend of the numbers, in two columns if the titles are short enough."""
        words, indent = self._words, 2 * RADIUS + 8
        titles = [
            words.without_keys(words.text(remark.title))
            + (f" {words('legend.everywhere')}" if remark in self._everywhere else "")
            for remark in self._remarks
        ]
        columns = 2 if all(text_width(title) + indent < WIDTH / 2 for title in titles) else 1
        rows, pitch = math.ceil(len(titles) / columns), 2 * RADIUS + 3
        for index, (remark, title) in enumerate(zip(self._remarks, titles, strict=True)):
            x, y = index // rows * WIDTH / 2, canvas.height + pitch * (index % rows + 0.6)
            draw_number(canvas, (x + RADIUS + 2, y), remark.number, _colour(remark.status))
            canvas.text((x + indent, y), title)
        canvas.height += pitch * (rows + 0.2) if rows else 0

    def _symbols(self) -> list[tuple[str, Mark, list[XY]]]:
        size, thin = self._size, Pen(max(0.9 * self._size, 0.5))

        def nodes(role: str) -> list[XY]:
            return [self._at[node.id] for node in self._nodes if node.role == role]

        def marked(status: Status) -> list[XY]:
            return [
                self._at[name]
                for (kind, name), each in self._marked.items()
                if (kind, each) == ("node", status)
            ]

        return [
            (
                "legend.hydrant",
                Mark("dot", 2.8 * size, pen=thin),
                nodes("hydrant") if len(self._nodes) <= _MOST_DOTTED else [],
            ),
            (
                "legend.device",
                Mark("triangle", 4),
                [self._middle(link) for link in self._links if link.kind != "pipe"],
            ),
            ("legend.source", Mark("square", 5, INK), nodes("source")),
            ("legend.node-warns", Mark("diamond", 6 * size, pen=Pen(1.6 * size, _AMBER)), marked("warn")),
            ("legend.node-waived", Mark("dot", 5.5 * size, pen=Pen(1.6 * size, _AMBER)), marked("waived")),
            ("legend.node-fails", Mark("cross", 4.8 * size, "none", Pen(2.2 * size, INK)), marked("fail")),
        ]

    def _write_names(self, canvas: Canvas) -> None:
        links, named = {link.id: link for link in self._links}, set()
        for node in self._nodes:
            if node.role == "source" and canvas.label_near(self._at[node.id], node.id, bold=True):
                named.add(node.id)
        labelled = self._marked.items()
        if len(labelled) > _MOST_LABELS and self._remarks:
            # Many names would crowd out the numbers, so only the worst place of each remark is named.
            worst = {site for remark in self._remarks for site in remark.sites[:1]}
            labelled = {site: status for site, status in labelled if site in worst}.items()
        for (kind, name), status in islice(labelled, _MOST_LABELS):
            colour = _colour(status)
            if kind == "pipe":
                canvas.label_near(self._middle(links[name]), name, colour=colour, bold=True)
            elif name not in named and canvas.label_near(self._at[name], name, colour=colour, bold=True):
                named.add(name)
        for node in self._nodes if len(self._nodes) <= _MOST_LABELLED else ():
            if node.id not in named:
                canvas.label_near(self._at[node.id], node.id, colour="#444")

    def _add_targets(self, canvas: Canvas) -> None:
        target = Markup(
            '<path class="target" data-kind="{}" data-id="{}" d="{}" stroke-width="{}">'
            "<title>{}</title></path>"
        )
        for link in self._links:
            canvas.raw(
                target.format(
                    link.kind,
                    link.id,
                    path_through(self._route(link)),
                    round(9 * self._size, 1),
                    visible(link.id),
                )
            )
        for name, point in self._at.items():
            canvas.raw(
                target.format(
                    "node", name, path_through([point]) + "h.1", round(11 * self._size, 1), visible(name)
                )
            )

    def _add_scale_bar(self, canvas: Canvas) -> None:
        metres, y = round_step(60 / self._scales[0]), canvas.height + 4
        end = 4 + metres * self._scales[0]
        canvas.lines([[(4, y - 4), (4, y), (end, y), (end, y - 4)]], Pen())
        canvas.text((end + 5, y - 2), self._words.measure(significant(metres), "m"))
        canvas.height += 6
