"""Every command that we print is built here. Each stands alone on its line, ready to paste."""

from collections.abc import Callable, Sequence
from shlex import split

from truncens.readers.problems import FileError, Offer, for_shell, one_line, quoted

MOST_COMMANDS = 12


def with_commands(cause: str, offers: Sequence[Offer], argv: list[str]) -> str:
    lines, end = [one_line(cause) + "." * bool(offers)], _end_of_options(argv)
    for condition, options in offers[:MOST_COMMANDS]:
        added = [quoted(*option) for option in options]
        words = [*map(for_shell, argv[:end]), *added, *map(for_shell, argv[end:])]
        lines += [f"  If {one_line(condition)}:", f"    truncens {' '.join(words)}"]
    return "\n".join(lines)


def completed(
    offers: Sequence[Offer], argv: list[str], read: Callable[[list[str]], object], depth: int = 2
) -> list[Offer]:
    """Each offer, with what the next refusal would ask for. Those that lead nowhere are dropped."""
    found, end = [], _end_of_options(argv)
    for condition, options in offers:
        added = [word for option in options for word in split(quoted(*option))]
        longer = [*argv[:end], *added, *argv[end:]]
        try:
            if all(value.isprintable() for option in options for value in option):
                read(longer)
            found.append(Offer(condition, options))
        except FileError as error:
            found += [
                Offer(f"{condition}, and {more.condition}", [*options, *more.options])
                for more in (completed(error.offers, longer, read, depth - 1) if depth else [])
            ]
    return found


def _end_of_options(argv: list[str]) -> int:
    return argv.index("--") if "--" in argv else len(argv)
