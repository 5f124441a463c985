"""From what crops need to what outlets must give (§3.2)."""

from auditor.study.common.missing_data import need
from schemas.demand import WaterNeeds
from schemas.text import Figure, Formula

GROSS_NEED = Formula("step.gross-need", "qg", "{q} / (1 − {cf}/100) · 24/{T} / {s}", "L/s/ha", "T h")


def gross_need(needs: WaterNeeds, key: str) -> Figure:
    """The flow for a hectare while the network is in use, from the net continuous need under `key`."""
    net = need(getattr(needs, key), f"water_needs.{key}")
    losses = need(needs.field_loss_percent, "water_needs.field_loss_percent")
    hours, share = need(needs.hours_per_day, "water_needs.hours_per_day"), needs.usable_days_share or 1.0
    return GROSS_NEED(net / (1 - losses / 100) * 24 / hours / share, q=net, cf=losses, T=hours, s=share)
