"""Python's garbage collector, for the processes that sanidoc itself starts."""

import atexit
import gc


def collect_seldom() -> None:
    """Projects, results and trees are many small objects with no cycles, which collecting only rescans."""
    gc.set_threshold(100_000, 20, 100)
    atexit.register(gc.freeze)  # or each process ends with a slow, useless collection
