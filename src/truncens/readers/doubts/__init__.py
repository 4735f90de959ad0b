"""The last stage of reading: whatever is likely to make the fit the wrong one.

Nothing here changes what was read. Each heuristic looks at the `sample.Sample`, and returns a doubt
or nothing. Where a fit would certainly be wrong, it raises a FileError instead.

`unused` asks of each column that was not used whether it holds

- `flags` that say which values are censored;
- `limits` of censoring or of truncation;
- `other_values`: a marked copy of the values, or the other end of their intervals;
- `counts` or proportions of the units in each row;
- `removals`: the survivors withdrawn at each failure, in progressive censoring;
- `groups` that should not be pooled.

The other modules look at the rows that were used, for

- `summaries` of the other rows, such as a mean;
- `odd_values`: codes for "missing", and non-detects with no mark;
- `cuts` on which rounded values pile up;
- whatever a workbook's `sheet` shows otherwise than it stores.
"""
