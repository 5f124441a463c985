"""Remedies for too little pressure, which change something upstream of the finding."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from auditor.authoring.outcome import at_least
from auditor.remedies.editor import Editor
from auditor.remedies.trial import Trial
from auditor.study.common.conditions import size_of
from schemas.finding import Remedy
from schemas.network import Pipe


def more_head(trial: Trial[Any], node_id: str, level: float) -> Iterator[Remedy | None]:
    """Ways to keep a node's piezometric line at a level: one wider pipe on its path, or a higher source."""
    network, upsizing = trial.ctx.network, trial.ctx.upsizing
    lowest = network.lowest_while_open(node_id)

    def enough(pipe: Pipe, wider: Pipe) -> bool:
        gains = (
            (heads, upsizing.gain(pipe, size_of(wider), heads)) for heads in network.heads_while_open(node_id)
        )
        return all(at_least(heads.at[node_id] + gain, level).holds for heads, gain in gains)

    for _, pipe, size in upsizing.options(node_id, lowest):
        editor = Editor(pipe, ("network", "pipes", pipe.id), pipe.id, partial(enough, pipe))
        if remedy := editor.set(editor.sized(size)):
            yield remedy
            break
    else:
        yield None if network.is_plain_tree else _widen_steepest(trial, node_id)
    yield higher_source(trial, node_id, level - lowest.at[node_id])


def _widen_steepest(trial: Trial[Any], node_id: str) -> Remedy | None:
    """Tries the pipe that loses most on the shortest way from a source, solving the network again."""
    network, path = trial.ctx.network, []
    heads = network.lowest_while_open(node_id).at
    while link := network.tree.feeder.get(node_id):
        path += [link] if link.id in network.pipes and link.upstream in heads and node_id in heads else []
        node_id = link.upstream
    if not path:
        return None
    pipe = network.pipes[max(path, key=lambda link: heads[link.upstream] - heads[link.downstream]).id]
    return trial.anywhere(pipe, ("network", "pipes", pipe.id), pipe.id).resized(larger=True)


def higher_source(trial: Trial[Any], node_id: str, shortfall: float) -> Remedy | None:
    """Every head of a plain tree rises with its source's. In any other network that has to be tried."""
    network = trial.ctx.network
    source = network.sources[network.source_of[node_id]]
    head = math.ceil(10 * (source.head_m + shortfall)) / 10
    values = {"head_m": head}
    if source.max_head_m is not None and source.max_head_m < head:
        values["max_head_m"] = round(source.max_head_m + head - source.head_m, 6)
    path = ("network", "sources", source.id)
    if not network.is_plain_tree:
        return trial.anywhere(source, path, source.id).set(values)
    return Editor(
        source, path, source.id, lambda higher: higher.head_m - source.head_m >= shortfall - 1e-9
    ).set(values)
