"""The memory of the processes that sanidoc itself starts."""

import atexit
import ctypes
import gc
import sys


def collect_seldom() -> None:
    """Projects, results and trees are many small objects with no cycles, which collecting only rescans."""
    gc.set_threshold(100_000, 20, 100)
    atexit.register(gc.freeze)  # or each process ends with a slow, useless collection


def give_back() -> None:
    """After a large piece of work. glibc keeps what Typst has freed, where Python cannot reuse it, until asked."""
    gc.collect()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
