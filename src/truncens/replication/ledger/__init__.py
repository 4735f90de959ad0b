"""Sets each printed number and equation beside ours, with a verdict. It knows no paper.

- `paper` writes one paper's two ledgers: it reads the `printed` numbers, gives `verdicts`, and ties
  the rows to `findings`. `summary` prints their counts, and `join` makes the whole ledgers.
- `gate` stops the run at a discrepancy that has no finding, and `notebook_check` at a notebook that
  disagrees with the ledger.
- `agreement` compares the run with the committed reference, which `refresh` replaces.

A row of claims.csv has these columns, among others. book/verdicts.md gives the rules behind them.

- `reproduced` is what the paper's own method gives, and `best` what the right one does.
- `tolerance` is half a unit in the last printed digit, plus any *allowance* for the rounding of the
  paper's inputs. For a simulated figure it reaches instead to the edge of a *band* of likely
  values.
- `verdict` is "match" within the half unit, "close" within an allowance, "consistent" within a
  band, and otherwise "differs" or "uncheckable".
- `finding` names an entry in data/findings/. That entry's `class` is its heading in the errata, and
  its `fault` says whose the error is. A row that differs copies that fault as its `cause`.
"""
