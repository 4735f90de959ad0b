"""The second stage of reading: from rows of cells to columns under their headings.

`read.read_grid` does it in three steps, and returns a `grid.Grid`.

1. `header` finds the delimiter, the titles, the header and any row of units. It looks only at the
   file's `opening` rows. It asks `delimiter` when no row has the headings that the fit needs, and
   has `top_rows` check that no value was taken for a heading.
2. `transpose` reads all the rows below the header, and gathers their cells by column.
3. `read` names the columns, and leaves out the rows that are blank or that the user skips.
"""
