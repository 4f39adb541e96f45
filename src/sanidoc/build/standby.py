"""Snakemake's own command line, started early: it and its workers load while the build is still being planned."""

import json
import os
import sys

from sanidoc.build.workers import warm_workers
from sanidoc.core.memory import collect_seldom


def main(workers: int) -> None:
    """The order comes as one line on standard input; none comes if the plan leaves nothing to do.

    `workers` is 0 where the user's own arguments may send the jobs elsewhere, or run none.
    """
    collect_seldom()
    if workers:
        warm_workers(workers)
    from snakemake import cli

    line = b""
    while not line.endswith(b"\n"):
        more = os.read(0, 65536)  # unbuffered, since the build goes on to watch this same pipe
        if not more:
            os._exit(1)
        line += more
    folder, sys.argv[1:] = json.loads(line)
    os.chdir(folder)
    cli.main()


if __name__ == "__main__":
    main(int(sys.argv[1]))
