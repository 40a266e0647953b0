"""Shares a list of jobs among several processes.

`multiprocessing` would run the caller's own script again in each of them, unless that script guards against it.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from queue import SimpleQueue
from typing import TypeVar

_Job = TypeVar("_Job")
_Done = TypeVar("_Done")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def side_by_side(work: Callable[[_Job], _Done], jobs: Sequence[_Job], processes: int) -> Iterator[Iterator[_Done]]:
    """Gives what `map` would. A job that fails in another process is done here, so its error is the usual one."""
    if processes < 2:
        yield map(work, jobs)
        return
    idle: SimpleQueue[_Helper] = SimpleQueue()

    def elsewhere(job: _Job) -> bytes | None:
        helper = idle.get()
        try:
            return helper.ask(job)
        finally:
            idle.put(helper)

    with ExitStack() as stack:
        threads = stack.enter_context(ThreadPoolExecutor(processes))
        for _ in range(processes):
            idle.put(helper := _Helper(work))
            stack.callback(helper.end)
        stack.callback(threads.shutdown, wait=False, cancel_futures=True)
        replies = zip(jobs, threads.map(elsewhere, jobs), strict=True)
        yield (pickle.loads(reply) if reply else work(job) for job, reply in replies)


class _Helper:
    def __init__(self, work: object) -> None:
        self._unsent = [work]
        self._process: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            self._process = subprocess.Popen(
                # -P keeps a student's `random.py` in the current folder from being imported.
                [sys.executable, "-P", "-m", __name__],
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            )

    def ask(self, job: object) -> bytes | None:
        """The pickled outcome, if there is one."""
        if not ((process := self._process) and process.stdin and process.stdout):
            return None
        with suppress(Exception):
            process.stdin.write(b"".join(map(pickle.dumps, [*self._unsent, job])))
            process.stdin.flush()
            self._unsent.clear()
            reply: bytes = pickle.load(process.stdout)
            return reply
        return None

    def end(self) -> None:
        if self._process:
            with suppress(OSError), self._process:
                self._process.kill()


def _serve() -> None:
    jobs, replies, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    gc.set_threshold(50_000)  # As `course grade` does.
    work = pickle.load(jobs)
    while True:
        pickle.dump(pickle.dumps(work(pickle.load(jobs))), replies)
        replies.flush()


if __name__ == "__main__":
    _serve()
