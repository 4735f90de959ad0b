"""The likelihood of a normal sample, however it is censored or truncated, and its maximum.

For one variable, read the modules in this order.

- `sample` holds the data as rows, each an interval within a window of truncation.
- `statistics` reduces those rows to sufficient statistics, with the help of `pooling`.
- `derivatives` writes out the log-likelihood, its score and its information.
- `existence` recognises the samples that have no maximum.
- `maximum` finds the maximum of the others. It starts from `starting_values` and climbs in one of
  the `coordinates`. `single_fit` is its short cut for one ordinary sample.
- `constrained` finds the maximum while some quantity is held fixed, as a profile interval needs.
- `designs` draws the samples of a simulation.

All of these work on a batch of samples at once, so that simulations are quick. The first axis of
every array runs over the samples, and a user's fit is a batch of one.

`joint` holds the likelihood of two or three variables.

Statistics gives some words more than one meaning. In this folder a *unit* is one member of the
sample, a *limit* is one of censoring or truncation, and the *score* is the gradient of the
log-likelihood, while (x − μ)/σ is a *standard score*. In `joint`, a *score* is a test result, and a
*mark* is the least that passes. In `truncens.intervals`, a *limit* is a confidence limit.
"""
