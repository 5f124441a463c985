"""What a pipe of a network loses at any flow."""

from collections.abc import Sequence

import numpy as np

from auditor import hydraulics
from auditor.hydraulics.loops import Losses
from auditor.study.common.changes import Topic
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import need, once
from schemas.network import Network, Pipe


class PipeLosses:
    def __init__(self, network: Network, setting: Conditions) -> None:
        self.network, self.setting = network, setting
        # Most pipes share their flow and their size with many others.
        self._gradients: dict[tuple[float, float, float], float] = setting.variant.study(
            "gradients", Topic.NONE, dict
        )

    @once
    def local_losses(self) -> float:
        """In %."""
        if self.network.local_loss_percent is None and self.network.imported:
            self.setting.assume("assume.no-local-losses")
            return 0.0
        return need(self.network.local_loss_percent, "local_loss_percent")

    def gradient(self, pipe: Pipe, flow_lps: float, bore_mm: float) -> float:
        """Friction per metre, by the pipe's own law."""
        if pipe.roughness_mm is not None:
            key = flow_lps, bore_mm, pipe.roughness_mm
            if key not in self._gradients:
                self._gradients[key] = self.setting.pipe_flow(*key).gradient
            return self._gradients[key]
        if pipe.hazen_williams_c is not None:
            return hydraulics.hazen_williams(flow_lps / 1000, bore_mm / 1000, pipe.hazen_williams_c)
        return hydraulics.manning(
            flow_lps / 1000, bore_mm / 1000, need(pipe.manning_n, "roughness_mm", pipe.id)
        )

    def of_many(self, pipes: Sequence[Pipe], *, minor: bool = True) -> Losses:
        """The same losses for arrays of flows. A closed pipe that has no roughness loses nothing."""
        rows = []
        for pipe in pipes:
            bore, length = size_of(pipe).bore_mm / 1000, pipe.length_m * (1 + self.local_losses / 100)
            is_darcy = pipe.roughness_mm is not None
            has_power = not is_darcy and (pipe.friction_key or not pipe.closed)
            rows.append(
                (
                    bore,
                    (pipe.roughness_mm or 0) / 1000,
                    is_darcy * length / bore / (2 * hydraulics.G),
                    length * self.gradient(pipe, 1000 * hydraulics.area(bore), 1000 * bore)
                    if has_power
                    else 0,
                    1.852 if pipe.hazen_williams_c else 2,
                    minor * (pipe.minor_loss_k or 0) / (2 * hydraulics.G),
                )
            )
        columns = np.array(rows, float).reshape(-1, 6).T[:, :, None]
        return Losses._make([*columns, self.setting.viscosity, self.setting.design.friction])

    def kind_of(self, pipe: Pipe) -> tuple[float | None, ...]:
        """Its bore, then all else on which its loss per metre depends."""
        minor = (pipe.minor_loss_k or 0) / pipe.length_m
        return size_of(pipe).bore_mm, pipe.roughness_mm, pipe.hazen_williams_c, pipe.manning_n, minor

    def line_loss(self, pipe: Pipe, flow_lps: float, bore_mm: float | None = None) -> float:
        """Friction with the percentage for local losses, in m."""
        gradient = self.gradient(pipe, flow_lps, bore_mm or size_of(pipe).bore_mm)
        return gradient * pipe.length_m * (1 + self.local_losses / 100)

    def loss(self, pipe: Pipe, flow_lps: float, bore_mm: float | None = None) -> float:
        """All its losses at a flow, in m."""
        loss = self.line_loss(pipe, flow_lps, bore_mm)
        if pipe.minor_loss_k:
            speed = hydraulics.velocity(flow_lps / 1000, (bore_mm or size_of(pipe).bore_mm) / 1000)
            loss += pipe.minor_loss_k * speed**2 / (2 * hydraulics.G)
        return loss
