"""A census from CSV to projection, and a million pensioners' cash flows against heavylight.

    python benchmarks/census.py            # add --large for ten times the census (5 GB of memory)

Each census runs in a fresh process, so its time includes starting Python. Peak memory needs Linux or macOS.
"""

import gc
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from pensionkit.actuarial.life_table import AGES
from pensionkit.basis import Basis, load
from pensionkit.files.tables.people import by_cell
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WON
from pensionkit.projection.run import prepare

CENSUS, LIVES, YEAR = 1_300_000, 1_000_000, 2014
HEAD = "format: 1\nextends: geps-2014\n"


def write_census(path: Path, count: int) -> None:
    """Made-up members as an agency would export them: CP949, Korean headings, dates, quoted thousands."""
    random = np.random.default_rng(0)
    days = pd.date_range("1955-01-01", f"{YEAR}-12-31").strftime("%Y.%m.%d").to_numpy()
    for start in range(0, count, CENSUS):
        born = random.integers(0, 36 * 365, CENSUS)
        hired = random.integers(born + 22 * 365, len(days))
        pay = 2_200_000 + 280 * (len(days) - hired) + random.integers(0, 900_000, CENSUS)
        members = {
            "사번": [f"A{number:08}" for number in range(start, start + CENSUS)],
            "성별": random.choice(["남", "여"], CENSUS),
            "생년월일": days[born],
            "임용일": days[hired],
            "직종": random.choice(["일반직", "교육직"], CENSUS, p=[0.7, 0.3]),
            "기준소득월액": [f"{won:,}" for won in pay.tolist()],
        }
        pd.DataFrame(members).to_csv(path, mode="a", header=not start, index=False, encoding="cp949")


def census(folder: Path, count: int) -> float:
    # Written by another process: a child's peak memory starts from its parent's.
    subprocess.run([sys.executable, __file__, "--write", folder / f"{count}.csv", str(count)], check=True)
    text = f"{HEAD}members:\n  census: {{file: {count}.csv, scale_head_count: true}}\n"
    (folder / "basis.yaml").write_text(text, encoding="utf-8")
    started = time.perf_counter()
    command = [sys.executable, "-m", "pensionkit", "project", folder]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    seconds = usage.ru_utime + usage.ru_stime
    gigabytes = usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024)
    elapsed = time.perf_counter() - started
    print(f"{count:>10,} members: {seconds:.1f} s of CPU ({elapsed:.1f} s elapsed), {gigabytes:.2f} GB")
    return seconds


def lives_basis(folder: Path, lives: pd.DataFrame) -> Basis:
    lives.drop(columns="count").to_parquet(folder / "lives.parquet")
    nobody_else = (
        "members: {count: 0, head_count: 0}\n"
        "pensioners: {census: {file: lives.parquet}, survivors: null, deferred: null}\n"
        "law: {indexation: {price_weight: 1, lag: 0}}\n"
    )
    (folder / "basis.yaml").write_text(HEAD + nobody_else, encoding="utf-8")
    return load(folder)


def heavylight_flows(basis: Basis, env: Environment, lives: pd.DataFrame) -> np.ndarray:
    """Each year's indexed pensions of the retired and of their surviving spouses, life by life."""
    import heavylight

    years = np.arange(YEAR, basis.horizon + 1)
    inflation, shares = env.inflation[env.at(years)], basis.elections.succession.at(AGES)
    survivor_rate = basis.law.survivor_rate[min(basis.law.survivor_rate)].at(years)
    # Flat tables with room for every age, so that a lookup is one take.
    room = ((0, 0), (0, len(years) + 20))
    own_qx, spouse_qx = (
        [np.pad(qx, room, constant_values=1).ravel() for qx in table[env.at(years)]]
        for table in (env.pensioner_mortality, env.mortality)
    )
    leaves_spouse, width = np.pad(shares, room).ravel(), len(own_qx[0]) // 2
    woman, age = (lives["sex"] == "F").to_numpy(int), lives["age"].to_numpy(int)
    own = woman * width + age
    spouse = (1 - woman) * width + age + (2 * woman - 1) * basis.elections.spouse_age_gap
    amount = lives["amount"].to_numpy(float)

    class Pensioners(heavylight.Model):
        def deaths(self, t):
            return 0.0 if t == 0 else self.alive(t - 1) * own_qx[t][own + t]

        def alive(self, t):
            return np.ones(LIVES) if t == 0 else self.alive(t - 1) - self.deaths(t)

        def widowed(self, t):
            if t == 0:
                return np.zeros(LIVES)
            staying = self.widowed(t - 1) * (1 - spouse_qx[t][spouse + t])
            return staying + self.deaths(t) * leaves_spouse[own + t] * survivor_rate[t]

        def index(self, t):
            return 1.0 if t == 0 else self.index(t - 1) * (1 + inflation[t])

        def pensions(self, t):
            return 12 * self.index(t) * ((self.alive(t) + self.widowed(t)) @ amount)

    model = Pensioners(proj_len=len(years) - 1)
    return np.array([model.pensions(t) for t in range(len(years))])


def against_heavylight(folder: Path) -> None:
    random = np.random.default_rng(1)
    lives = pd.DataFrame({"id": np.arange(LIVES), "count": 1.0})
    lives["sex"] = pd.Categorical(random.choice(["M", "F"], LIVES))
    lives["age"], lives["amount"] = random.integers(55, 100, LIVES), random.integers(5e5, 5e6, LIVES)
    basis = lives_basis(folder, lives)
    env = environment(basis)

    def engine() -> np.ndarray:
        books = run(prepare(basis, env)).detail.books
        return (books[RETIRED].total(WON) + books[SURVIVORS].total(WON))[:, 0]

    def ours_from_file() -> np.ndarray:
        os.utime(folder / "lives.parquet")  # so that it is read, and every record checked, again
        return engine()

    def ours() -> np.ndarray:
        by_cell(lives, ["sex", "age"])  # the reader's last step, whose result the engine has cached
        return engine()

    def theirs_from_file() -> np.ndarray:
        return heavylight_flows(basis, env, pd.read_parquet(folder / "lives.parquet"))

    def theirs() -> np.ndarray:
        return heavylight_flows(basis, env, lives)

    seconds, flows = {}, []
    for run in (ours_from_file, ours, theirs_from_file, theirs) * 2:
        gc.collect()  # a heavylight model holds its cached years until its cycles are collected
        started = time.process_time()
        flows.append(run())
        seconds[run] = min(time.process_time() - started, seconds.get(run, np.inf))
    assert np.abs(np.array(flows) - flows[0]).max() < 1e-9 * flows[0].max()
    print(f"Cash flows of {LIVES:,} pensioners and their survivors")
    for start, (own, peer) in {
        "memory": (ours, theirs),
        "a file": (ours_from_file, theirs_from_file),
    }.items():
        times = f"{seconds[own]:.2f} s against {seconds[peer]:.2f} s"
        print(f"  from lives in {start}: {times}, {seconds[peer] / seconds[own]:.1f} times as fast")


if __name__ == "__main__":
    if "--write" in sys.argv:
        write_census(Path(sys.argv[2]), int(sys.argv[3]))
        sys.exit()
    with tempfile.TemporaryDirectory() as scratch:
        small = census(Path(scratch), CENSUS)
        if "--large" in sys.argv:
            print(f"{'':>10} {census(Path(scratch), 10 * CENSUS) / small:.1f} times as long")
        against_heavylight(Path(scratch))
