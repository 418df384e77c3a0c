"""The reform that meets a financial target."""

from pensionkit.analysis.balancing.required import required_rates, required_reform
from pensionkit.analysis.balancing.solver import (
    FALLBACK_TRIALS,
    Solution,
    cost_of_delay,
    frontier,
    frontier_values,
    question,
    solve,
    tabulate,
)

__all__ = [
    "FALLBACK_TRIALS",
    "Solution",
    "cost_of_delay",
    "frontier",
    "frontier_values",
    "question",
    "required_rates",
    "required_reform",
    "solve",
    "tabulate",
]
