"""The time of the main kinds of work, as ratios to release 2 on the same work in the same run.

git worktree add ../release-2 7b6e033
python benchmarks/since_release_2.py ../release-2 [WORD ...]

With words, only the work whose name has one of them is timed. The reports take minutes, and need "report".
They are timed by the clock, and the rest in processor time on one core.
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

BASES = ("geps-2025", "tp-2025", "nps-2025")
ROUNDS = 3  # the two versions take turns, and each keeps its least time
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def least(work: Callable[[int], object], runs: int) -> float:
    def once(run: int) -> float:
        started = time.process_time()
        work(run)
        return time.process_time() - started

    return min(map(once, range(runs)))


def projection(name: str, debt: bool = False) -> float:
    """From nothing: release 2 is made to forget the stages that it kept from run to run."""
    import pensionkit as pk

    basis, run = pk.load(name), pk.pension_debt if debt else pk.project

    def work(_: int) -> None:
        if reuse := sys.modules.get("pensionkit.projection.reuse"):
            reuse.forget()
        run(basis)

    return least(work, 5 if debt else 40)


def path(name: str, paths: int = 200) -> float:
    """A whole simulation's time for each path, with its preparation and the checks of the books."""
    import pensionkit as pk

    basis = pk.load(name)
    return least(lambda _: pk.simulate(basis, paths, pk.Runner(workers=1)), 2) / paths


def shapley(name: str) -> float:
    import pensionkit as pk
    from pensionkit.analysis.reform import package_of, shapley_split

    package = package_of(pk.load(name))
    return least(lambda _: shapley_split(package), 1)


def report(name: str) -> float:
    with TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "pensionkit", "report", name, "--out", folder]
        started = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - started


WORK: dict[str, Callable[[], float]] = {
    **{f"{name} projection": partial(projection, name) for name in BASES},
    **{f"{name} debt": partial(projection, name, debt=True) for name in BASES},
    **{f"{name} path": partial(path, name) for name in BASES},
    "geps-2014 Shapley split": lambda: shapley("geps-2014"),
    "geps-2025 report": lambda: report("geps-2025"),
    "nps-2025 report": lambda: report("nps-2025"),
}


def seconds(checkout: Path, work: str) -> float:
    settings = os.environ | ONE_THREAD | {"PYTHONPATH": str(checkout)}
    command = [sys.executable, str(Path(__file__).resolve()), "--time", work]
    return float(subprocess.check_output(command, cwd=checkout, env=settings))


def main(release_2: str, *words: str) -> None:
    checkouts = Path(release_2).resolve(), Path(__file__).resolve().parents[1]
    for work in WORK:
        if any(word in work for word in words) if words else "report" not in work:
            rounds = 1 if "report" in work or "Shapley" in work else ROUNDS
            times = [[seconds(checkout, work) for checkout in checkouts] for _ in range(rounds)]
            then, now = map(min, zip(*times, strict=True))
            print(
                f"{work:42} {then:8.4f} s then, {now:8.4f} s now: {then / now:.1f} times as fast", flush=True
            )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    elif sys.argv[1] == "--time":
        print(WORK[sys.argv[2]]())
    else:
        main(*sys.argv[1:])
