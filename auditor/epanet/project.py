"""Opens a model in the EPANET engine."""

import os
from typing import Any

from schemas.text import Text, say


class Unsound(Exception):
    """EPANET found no solution that can be trusted."""

    def __init__(self, reason: Text, beyond_curve: tuple[str, float] | None = None) -> None:
        self.reason = reason
        self.beyond_curve = beyond_curve
        """The pump and its flow in L/s, if that is why."""


def opened(text: str, *, has_power_pumps: bool) -> Any:
    """Ready for hydraulics. The caller deletes the project. Raises `Unsound`."""
    from epanet_plus import EpanetAPI, EpanetConstants

    api = EpanetAPI(use_project=True, raise_exception_on_error=False)
    api.createproject()
    api.openfrombuffer(text, "network", os.devnull, "")
    if api.get_last_error_code() <= 100:
        # EPANET 2.3 converts a pump's kilowatts twice, unless its units are US ones at this step.
        units = api.getflowunits()
        in_us_units = has_power_pumps and units >= EpanetConstants.EN_LPS
        if in_us_units:
            api.setflowunits(EpanetConstants.EN_CFS)
        api.openH()
        if in_us_units:
            api.setflowunits(units)
    if api.get_last_error_code() > 100:
        reason = str(api.get_last_error_desc())
        api.deleteproject()
        raise Unsound(say("gap.epanet-refuses", reason=reason))
    return api
