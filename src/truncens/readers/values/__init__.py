"""The fourth stage of reading: the numbers, and which of them are censored.

First `kept_rows` says which rows hold a unit. Then `read.read_values` does the rest:

1. `columns` reads each used column. `numeral_steps` takes the unit, the mark and any range out of
   each cell, and `decimal_mark` turns what is left into numbers. `refusals` explains a cell that
   holds none.
2. `flags` reads the column of flags, which `flag_column` finds if nothing has named it.
3. `limits` puts each censored value at its limit. For a file of intervals, `ends` opens the ends of
   the censored rows.

Last, `groups` reads the columns of --by. `status` defines the code by which all these modules say
that a row is observed or censored.
"""
