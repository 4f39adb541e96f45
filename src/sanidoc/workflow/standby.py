"""Snakemake's own command line, started early: it and its workers load while the build is still being planned."""

import json
import os
import sys

from sanidoc.workflow.workers import warm_workers


def main(cores: int) -> None:
    """The order comes as one line on standard input; none comes if the plan leaves nothing to do."""
    if cores:
        warm_workers(cores)
    from snakemake import cli

    line = b""
    while not line.endswith(b"\n"):  # unbuffered, since the build goes on to watch this same pipe
        line += os.read(0, 65536) or os._exit(1)
    folder, sys.argv[1:] = json.loads(line)
    os.chdir(folder)
    cli.main()


if __name__ == "__main__":
    main(int(sys.argv[1]))
