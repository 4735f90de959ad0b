"""The `truncens` command."""

import os
import sys

from truncens.cli.arguments import parse
from truncens.errors import InputError


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    options = parse(argv)
    if hasattr(sys.stdout, "reconfigure"):
        # A table is for a file, whose labels must survive whatever the locale is.
        encoding = "utf-8" if getattr(options, "csv", False) else None
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        # Imported late, so that --help loads no numerical library.
        if options.command == "reproduce":
            from truncens.replication.artifact.reproduce import reproduce

            return reproduce(options.dir, options.cores)
        if options.command == "fit":
            from truncens.cli.fit import run

            run(options, argv)
        else:
            from truncens.cli.commands import COMMANDS

            print(COMMANDS[options.command](options), flush=True)
    except InputError as error:
        print(f"truncens: {error}", file=sys.stderr)
        return 2
    except MemoryError:
        print(
            "truncens: out of memory. Rows that are alike can share one, with a count",
            file=sys.stderr,
        )
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `truncens ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
