"""The `reference` target: python -m truncens.replication.ledger.refresh FILE ..."""

import sys
from pathlib import Path

from truncens.replication.files import read_text, save

for file in sys.argv[1:]:
    save(Path("results/reference", Path(file).name), read_text(file))
Path("results/agreement.txt").unlink(missing_ok=True)
