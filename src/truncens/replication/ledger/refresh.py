"""The `reference` target: replaces the committed copies with this run's files."""

from pathlib import Path

from truncens.replication.files import Row, read_text, save


def run(files: list[str]) -> Row:
    for file in files:
        save(Path("results/reference", Path(file).name), read_text(file))
    Path("results/agreement.txt").unlink(missing_ok=True)
    return {}
