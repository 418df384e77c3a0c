import os
import signal
import subprocess
import sys
import threading
import time
import tracemalloc

import nbclient
import nbformat
import numpy as np
import pandas as pd
import psutil
import pytest

from pensionkit.basis import load
from pensionkit.engines.model_scheme.member_paths import MemberPaths
from pensionkit.errors import InputError
from pensionkit.risk.options import options
from pensionkit.risk.runner import Runner
from pensionkit.risk.simulation import simulate, simulate_together
from pensionkit.risk.variants import swept

HERE = Runner(workers=1)


@pytest.fixture(scope="module")
def small():
    return load("geps-2005").with_values({"model.posts": 50})


def test_workers_change_no_number_and_the_seed_does():
    basis = load("nps-2022")
    here, apart = (simulate(basis, 24, Runner(workers)) for workers in (1, 2))
    assert here.outcomes.equals(apart.outcomes)
    assert here.yearly["fund"].equals(apart.yearly["fund"])
    assert here.outcomes.head(2).equals(simulate(basis, 2, HERE).outcomes)
    assert not here.outcomes.head(2).equals(simulate(basis.with_values({"risk.seed": 1}), 2, HERE).outcomes)


def test_memory_grows_by_the_results_alone(small):
    def overhead(paths):
        tracemalloc.start()
        kept = sum(rows.nbytes for rows in HERE.run(MemberPaths([small], 1), paths, 10).values())
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - kept

    assert overhead(150) < 1.1 * overhead(30)


def test_progress_goes_to_stderr(capsys):
    Runner(1, progress=True).run(lambda paths: {"path": np.array(paths)}, 7, 2)
    shown = capsys.readouterr()
    assert "/7" in shown.err
    assert not shown.out


UNGUARDED = """
import os, sys, time
from pathlib import Path
import numpy as np
from pensionkit.risk.runner import Runner

def job(paths):
    Path(str(os.getpid())).touch()
    time.sleep(float(sys.argv[1]))
    return {"path": np.array(paths)}

print("started", flush=True)
try:
    print(Runner(workers=2).run(job, 4, 1)["path"])
except KeyboardInterrupt:
    print("interrupted")
"""


# What a busy machine does now and then: the thread that sends out the jobs is the last to end, and Python
# exits while it is releasing a semaphore.
LAGGING = """
import atexit, threading, time
import loky.backend.queues as queues, loky.backend.synchronize as synchronize

def lagging(function, seconds):
    def call(*arguments):
        function(*arguments)
        time.sleep(seconds * (threading.current_thread().name == "QueueFeederThread"))
    return call

queues.Queue._feed = staticmethod(lagging(queues.Queue._feed, 0.2))
synchronize.sem_unlink = lagging(synchronize.sem_unlink, 0.4)
atexit.register(time.sleep, 0.3)
"""


def start_script(folder, seconds, preamble=""):
    (folder / "script.py").write_text(preamble + UNGUARDED, encoding="utf-8")
    return subprocess.Popen(
        [sys.executable, "script.py", str(seconds)],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
    )


def test_a_script_needs_no_main_guard(tmp_path):
    assert start_script(tmp_path, 0).communicate(timeout=120) == ("started\n[0. 1. 2. 3.]\n", "")


def test_workers_start_from_a_notebook_kernel(tmp_path):
    cell = nbformat.v4.new_code_cell(
        f"import sys; sys.path[:], sys.argv[1:] = {sys.path!r}, ['0']\n{UNGUARDED}"
    )
    (cell,) = nbclient.execute(nbformat.v4.new_notebook(cells=[cell]), cwd=tmp_path, timeout=120).cells
    assert "".join(output.text for output in cell.outputs) == "started\n[0. 1. 2. 3.]\n"


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process group")
@pytest.mark.parametrize("preamble", ["", LAGGING], ids=["prompt", "lagging"])
def test_an_interrupt_stops_the_workers_quietly(tmp_path, preamble):
    script, deadline = start_script(tmp_path, 100, preamble), time.monotonic() + 60
    while len(workers := list(tmp_path.glob("[0-9]*"))) < 2 and time.monotonic() < deadline:
        time.sleep(0.05)
    os.killpg(script.pid, signal.SIGINT)
    assert script.communicate(timeout=60) == ("started\ninterrupted\n", "")
    assert [psutil.pid_exists(int(worker.name)) for worker in workers] == [False, False]


def test_a_failure_leaves_no_thread_behind_though_large_jobs_were_waiting_to_be_sent():
    ballast, before = bytes(2**20), set(threading.enumerate())  # more than a pipe holds

    def job(paths):
        time.sleep(100 * paths.start)
        raise ValueError(len(ballast))

    with pytest.raises(ValueError, match=str(2**20)):
        Runner(workers=2).run(job, 8, 1)
    assert "QueueFeederThread" not in {thread.name for thread in set(threading.enumerate()) - before}


def test_a_dask_cluster_gives_the_same_numbers_though_a_worker_is_lost(small, tmp_path):
    distributed = pytest.importorskip("distributed")
    job, lost = MemberPaths([small], 1), tmp_path / "lost"

    def dies_once_midway(paths):
        if paths.start == 20 and not lost.exists():
            lost.touch()
            os._exit(1)
        return job(paths)

    sweep = swept(small, "economy.fund_return", [0.05, 0.08])
    nps = load("nps-2022")
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        remote = Runner(scheduler=cluster.scheduler_address)
        swept_remotely, paths = simulate_together(sweep, 4, remote), simulate(nps, 2, remote)
        compared = options(nps, "rate-13", runner=remote)
        survived = remote.run(dies_once_midway, 40, 5)

    assert lost.exists()
    assert compared.equals(options(nps, "rate-13", runner=HERE))
    for name, rows in HERE.run(job, 40, 5).items():
        assert np.array_equal(survived[name], rows), name
    assert swept_remotely[0.08].outcomes.equals(simulate_together(sweep, 4, HERE)[0.08].outcomes)
    pd.testing.assert_frame_equal(paths.outcomes, simulate(nps, 2, HERE).outcomes, check_exact=True)


def test_a_scheduler_without_dask_says_what_to_install(small, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"pensionkit\[dask\]"):
        simulate(small, 2, Runner(scheduler="unused"))


def test_a_cluster_without_workers_is_reported(small, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr("pensionkit.risk.runner._FIRST_WORKER_SECONDS", 0.1)
    with (
        distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster,
        pytest.raises(InputError, match="has no workers"),
    ):
        simulate(small, 2, Runner(scheduler=cluster.scheduler_address))
