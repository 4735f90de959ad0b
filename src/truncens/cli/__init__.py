"""The `truncens` command.

`main` has `arguments` parse the command line, and calls `run` in the subcommand's module: `fit`,
`plan`, `power` or `order_stats`. It turns an InputError into a message and an exit status.

`fit` is the only subcommand that reads a file, and it has these helpers:

1. `request` turns the options into a request, by which `truncens.readers` reads the file.
2. `models` passes the columns to the library's fit.
3. `output` writes the fit as text, JSON or CSV.
4. If the file was refused or doubted, `advice` writes the commands that would settle the matter.
   `readings` finds those by trial, and `command_line` adds their options to the user's.
"""

import os
import sys
from argparse import Namespace

from truncens.cli.arguments.parser import parse
from truncens.errors import InputError

_BAD_INPUT = 2
_INTERRUPTED = 130  # as a shell reports Ctrl-C


def main(argv: list[str] | None = None) -> int:
    """Runs the command with these arguments, or the process's own, and returns its exit status."""
    argv = sys.argv[1:] if argv is None else argv
    options = parse(argv)
    if hasattr(sys.stdout, "reconfigure"):
        # A table is for a file, whose labels must survive whatever the locale is.
        encoding = "utf-8" if getattr(options, "csv", False) else None
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        return _run_subcommand(options, argv)
    except InputError as error:
        print(f"truncens: {error}", file=sys.stderr)
        return _BAD_INPUT
    except MemoryError:
        advice = "Rows that are alike can share one, with a count"
        print(f"truncens: out of memory. {advice}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as in `truncens ... | head`. Python's last flush must not fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _run_subcommand(options: Namespace, argv: list[str]) -> int:
    """Runs the chosen subcommand, and returns its exit status.

    Each is imported only when it is chosen, so that --help loads no numerical library.
    """
    if options.command == "reproduce":
        from truncens.replication.artifact.reproduce import reproduce

        return reproduce(options.dir, options.cores)
    if options.command == "fit":
        from truncens.cli import fit

        fit.run(options, argv)
    elif options.command == "plan":
        from truncens.cli import plan

        plan.run(options, argv)
    elif options.command == "power":
        from truncens.cli import power

        power.run(options)
    else:
        from truncens.cli import order_stats

        order_stats.run(options)
    return 0
