"""Sets each printed number and equation beside ours, with a verdict. It knows no paper.

- `paper` writes one paper's two ledgers: it reads the `printed` numbers, gives `verdicts`, and ties
  the rows to `findings`. `summary` prints their counts, and `join` makes the whole ledgers.
- `gate` stops the run at a discrepancy that has no finding, and `notebook_check` at a notebook that
  disagrees with the ledger.
- `agreement` compares the run with the committed reference, which `refresh` replaces.
"""
