"""Warm worker processes: a job costs milliseconds to hand over, against a second to start Python."""

import importlib
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache, partial
from typing import Any, TypeVar

from sanidoc.build.job import Outcome, execute
from sanidoc.build.workspace import Workspace
from sanidoc.core.errors import InternalError
from sanidoc.core.memory import collect_seldom, give_back

T = TypeVar("T")
_LARGE_JOB_S = 2  # of processor time; tidying up after it takes a tenth of that
_DEAD_WORKER = (
    "Un proceso de cálculo terminó de forma inesperada, quizá por falta de memoria. Repita la orden."
)


def exit_after(wait: Callable[[], object]) -> None:
    """End this process as soon as `wait` returns; it waits for the parent's death."""

    def watch() -> None:
        wait()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    if parent := multiprocessing.parent_process():
        exit_after(parent.join)


def _import_writers() -> None:
    for module in ("compose", "plotting.image"):
        importlib.import_module(f"sanidoc.render.{module}")


def _execute_tidily(workspace: Workspace, job: str) -> Outcome:
    start = time.process_time()
    outcome = execute(workspace, job)
    if time.process_time() - start > _LARGE_JOB_S:
        give_back()
    return outcome


class Workers:
    def __init__(self, count: int) -> None:
        # Each worker is one core's worth of work; numpy must not add threads of its own.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        self._start = partial(ProcessPoolExecutor, count, multiprocessing.get_context("spawn"), _start_worker)
        self._count = count
        self._pool, self._replacing = self._start(), threading.Lock()

    def warm_up(self) -> None:
        """Starts every worker and its slow imports now, before the jobs come."""
        for _ in range(self._count):
            self._pool.submit(_import_writers)

    def execute(self, workspace: Workspace, job: str) -> Outcome:
        """A worker's death breaks every job under way, so each gets a second try on new workers."""
        for _ in range(2):
            pool = self._pool
            try:
                return pool.submit(_execute_tidily, workspace, job).result()
            except BrokenProcessPool:
                with self._replacing:
                    self._pool = self._start() if self._pool is pool else self._pool
        return Outcome(_DEAD_WORKER, {"traceback": _DEAD_WORKER})

    def run_all(self, work: Callable[[Any], T], tasks: Iterable[Any]) -> list[T]:
        try:
            return list(self._pool.map(work, tasks))
        except BrokenProcessPool:
            raise InternalError(_DEAD_WORKER) from None
        finally:
            self._pool.shutdown(wait=False, cancel_futures=True)


@cache
def warm_workers(count: int) -> Workers:
    """The one pool of workers of this process, already loading the writers."""
    workers = Workers(count)
    workers.warm_up()
    return workers
