"""How long shifts must run."""

from collections.abc import Mapping, Sequence

import numpy as np


def shift_hours(shifts: Sequence[Mapping[str, float]], volumes: Mapping[str, float]) -> list[float]:
    """The hours of each shift, of least sum, that give every hydrant its volume: a flow times hours.

    Each shift holds the flow of its open hydrants, and each hydrant with a volume must be open in one.

    >>> shift_hours([{"a": 2, "b": 1}, {"c": 4}], {"a": 6, "b": 5, "c": 8})
    [5.0, 2.0]
    >>> shift_hours([{"a": 1, "b": 1}, {"a": 1, "c": 1}], {"a": 9, "b": 7, "c": 2})
    [7.0, 2.0]
    """
    opened: dict[str, dict[int, float]] = {name: {} for name in volumes}
    for index, shift in enumerate(shifts):
        for name in shift.keys() & volumes.keys():
            opened[name] |= {index: shift[name]} if shift[name] > 0 else {}
    if all(len(flows) == 1 for flows in opened.values()):
        return [
            max(
                (volumes[name] / flow for name, flow in shift.items() if flow and name in volumes),
                default=0.0,
            )
            for shift in shifts
        ]
    import highspy

    highs, count = highspy.Highs(), len(shifts)  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.addVars(count, np.zeros(count), np.full(count, np.inf))
    highs.changeColsCost(count, np.arange(count, dtype=np.int32), np.ones(count))
    for name, flows in opened.items():
        highs.addRow(
            volumes[name],
            np.inf,
            len(flows),
            np.array([*flows], np.int32),
            np.array([*flows.values()], float),
        )
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise ArithmeticError(f"HiGHS: {highs.modelStatusToString(highs.getModelStatus())}")
    return [*highs.getSolution().col_value]
