# Every simulation's streams derive from this one value.
seed: 20261220

# Harrell and Sen's Tables II and III, for each cell. A multiple of 10,000. With fewer, the bands
# widen to allow for our own error, and so test the printed figures less sharply.
replicates: 1000000

# Full against modified maximum likelihood in Harrell and Sen, for each cell.
comparison_replicates: 100000

# Iyer and Singh's estimator, for each appendix cell. Their example gets four times as many.
staged_replicates: 5000

# Coverage of the library's intervals, and Bhattacharyya's standard errors, for each design.
# One-sided limits get twice as many.
fit_replicates: 2000
