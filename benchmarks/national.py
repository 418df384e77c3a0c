"""Processor time of a National Pension projection, with and without yearly debt."""

import time
from collections.abc import Callable
from statistics import median

from pensionkit.analysis.debt import with_debt
from pensionkit.basis import load
from pensionkit.projection.environment import environment
from pensionkit.results import project


def milliseconds(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.process_time()
        for _ in range(5):
            work()
        return (time.process_time() - start) * 200

    work()
    return median(once() for _ in range(7))


def report(name: str) -> None:
    basis = load(name)
    env = environment(basis)
    path = milliseconds(lambda: project(basis, env))
    # A copy is a new basis to the engine, so nothing is reused.
    fresh = milliseconds(lambda: project(basis.model_copy()))
    debt = milliseconds(lambda: with_debt(project(basis.model_copy())))
    print(f"{name}: a further path {path:.1f} ms; a new basis {fresh:.1f} ms; with yearly debt {debt:.0f} ms")


if __name__ == "__main__":
    for name in "nps-1999", "nps-2022", "nps-2025":
        report(name)
