"""The third stage of reading: which column holds what.

- `assign` gives each role to the column that its heading, or an option, names. It never guesses.
- `candidates` proposes columns for the values, if no heading names them.
- `codes` says what the entries in a column of flags mean, or may mean.
- `code_offers` turns each possible meaning into an offer of --status-codes.

A column of flags or of limits that nothing names may still be taken up by the next stage, which
knows how the values are marked.
"""
