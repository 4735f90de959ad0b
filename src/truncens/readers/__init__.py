"""Reads a user's file into the columns that a fit needs, and passes over nothing in silence.

`table.read_table` takes a file through five stages. Each is a package, and imports only from the
stages before it.

1. `cells` opens the file, and gives the text of each cell, row by row.
2. `layout` finds the delimiter and the header, and turns the rows into a `Grid` of columns.
3. `roles` decides which column holds the values, which the status, and so on.
4. `values` turns those columns into numbers, and finds which values are censored.
5. `doubts` looks at whatever was not used, and asks whether it would change the answer.

A stage can respond to a file in three ways, which `problems` defines. It makes a *note* of
something that has one meaning. It raises a `FileError` if no fit is possible. It records a *doubt*
if the fit can go ahead but may be the wrong one. An error or a doubt may carry *offers*: options
that would settle it. The readers only propose those; `truncens.cli.advice` writes the commands.

The stages share these modules:

- `request`: what the user's options say about the file.
- `column`: one column of text, and what kind of thing it holds.
- `headings`: what the words of a heading suggest.
- `numerals`: numbers as people write them, in one cell.
- `text_arrays`: tests of a whole column's cells at once.
- `shell`: options quoted for a shell, for use in messages.

These words have one meaning throughout:

- A *cell* is the text at one row and column. A column's *entries* are its distinct cells.
- A *row number* counts the file's rows from 1, as the user sees them. An *index* counts from 0.
- A *role* is what a column holds for the fit: "value", "status", "count", "lower" and so on.
- A *numeral* is the text of a number.
- A *mark* says in a value's own cell that it is censored, as in <0.5. A *flag* says so in another
  column.
"""
