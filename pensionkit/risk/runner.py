"""Run numbered paths in batches: in this process, in local processes or on a Dask cluster."""

import signal
import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from tqdm import tqdm

from pensionkit.actuarial.sampling import Results
from pensionkit.errors import InputError

Job = Callable[[range], Results]

_SECONDS_WORTH_WORKERS = 3.0
_CONNECT_SECONDS = 10
_FIRST_WORKER_SECONDS = 10
_SENDER_SECONDS = 10
_WORKER_SETTINGS = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class Runner:
    """Where paths are computed. No choice here changes a result."""

    workers: int | None = None
    """Local processes. By default one a core, unless the job is too short to repay starting them."""
    scheduler: str | None = None
    """Address of a Dask scheduler to use instead of local processes."""
    progress: bool = False
    """Show a progress bar on stderr."""

    def __post_init__(self) -> None:
        if self.workers is not None and self.workers < 1:
            raise InputError(f"the number of workers must be at least 1, not {self.workers}")
        if self.workers is not None and self.scheduler is not None:
            raise InputError("give a number of local workers or a Dask scheduler, not both")

    def run(self, job: Job, paths: int, batch_size: int, unit: str = "path") -> Results:
        """Call `job` on consecutive ranges of path numbers and stack what it returns, in path order."""
        batches = [range(start, min(start + batch_size, paths)) for start in range(0, paths, batch_size)]
        kept: Results = {}
        with (
            tqdm(total=paths, unit=unit, disable=not self.progress, leave=False) as bar,
            closing(self._finished(job, batches)) as finished,
        ):
            for batch, results in finished:
                for name, rows in results.items():
                    if name not in kept:
                        kept[name] = np.empty((paths, *rows.shape[1:]))
                    kept[name][batch.start : batch.stop] = rows
                bar.update(len(batch))
        return kept

    def _finished(self, job: Job, batches: list[range]) -> Generator[tuple[range, Results], None, None]:
        if self.scheduler is not None:
            with _cluster(self.scheduler) as (executor, capacity):
                yield from _in_parallel(executor, capacity, job, batches)
            return
        workers = self.workers
        if workers is None:
            from loky import cpu_count

            started = time.process_time()  # on a busy machine, workers are slow to start too
            yield batches[0], job(batches[0])
            batches = batches[1:]
            seconds_left = (time.process_time() - started) * len(batches)
            workers = cpu_count() if seconds_left > _SECONDS_WORTH_WORKERS else 1
        workers = min(workers, len(batches))
        if workers <= 1:
            yield from ((batch, job(batch)) for batch in batches)
            return
        with _processes(workers) as executor:
            yield from _in_parallel(executor, lambda: workers, job, batches)


def _in_parallel(
    executor: Executor, capacity: Callable[[], int], job: Job, batches: list[range]
) -> Iterator[tuple[range, Results]]:
    """Keep two batches a worker in flight, so that unread results never pile up."""
    waiting = iter(batches)
    running: dict[Future[Results], range] = {}
    while True:
        for batch in islice(waiting, max(2 * capacity() - len(running), 0)):
            running[executor.submit(job, batch)] = batch
        if not running:
            return
        # On Windows an untimed wait cannot be interrupted.
        for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
            yield running.pop(future), future.result()


@contextmanager
def _processes(workers: int) -> Iterator[Executor]:
    # Unlike multiprocessing, loky spawns without running the caller's script again.
    from loky import ProcessPoolExecutor

    executor = ProcessPoolExecutor(
        workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN), env=_WORKER_SETTINGS
    )
    try:
        yield executor
    except BaseException:
        _shut_down(executor, kill_workers=True)
        raise
    _shut_down(executor, kill_workers=False)


def _shut_down(executor: Any, kill_workers: bool) -> None:
    """End the workers, and wait for the thread that sent them their jobs, which loky leaves running.

    That thread may be the one to release the queue's semaphores. If Python exits meanwhile, loky warns on
    stderr that they have leaked.
    """
    jobs = executor._call_queue
    executor.shutdown(kill_workers=kill_workers)
    jobs._reader.close()  # or it would wait for ever to send a large job to a killed worker
    if jobs._thread:
        jobs._thread.join(_SENDER_SECONDS)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, Callable[[], int]]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError('a scheduler address needs Dask: pip install "pensionkit[dask]"') from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_FIRST_WORKER_SECONDS)
        except TimeoutError:
            raise InputError(f"the Dask cluster at {address} has no workers") from None
        executor = client.get_executor(pure=False)
        try:
            yield executor, lambda: max(sum(client.nthreads().values()), 1)
        finally:
            executor.shutdown(wait=False)
