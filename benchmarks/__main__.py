import argparse
import os
import platform
import sys
from importlib.metadata import version

from benchmarks import fits, growth, order_statistics, planning, workflow
from benchmarks.measure import Result
from truncens.replication.jobs.sources import versions

GROUPS = {
    "fits": fits.run,
    "order-statistics": order_statistics.run,
    "planning": planning.run,
    "growth": growth.run,
    "workflow": workflow.run,
}


def main() -> int:
    parser = argparse.ArgumentParser(description="Print the benchmarks as a Markdown table.")
    parser.add_argument("--only", choices=GROUPS, help="one group; by default, all")
    only = parser.parse_args().only
    used = versions(version("snakemake"))
    software = ", ".join(f"{name} {number}" for name, number in used.items())
    print(f"{platform.machine()}, {os.cpu_count()} cores; {software}\n")
    print(Result.HEADER, flush=True)
    agreed = True
    for name in [only] if only else GROUPS:
        for result in GROUPS[name]():
            print(result, flush=True)
            agreed &= result.agrees
    if not agreed:
        print("Some answers disagree, so their times are not comparable.", file=sys.stderr)
    return 0 if agreed else 1


sys.exit(main())
