"""Confidence limits by three methods: Wald, profile likelihood, and profile adjusted by r*.

`limits` is the way in. It gives each limit as a *shift*: its distance from the estimate on the
quantity's *working scale*, such as log σ, which `scales` defines. A Wald shift is z standard
errors.

For one variable, a profile or adjusted limit is the outermost value that a test does not reject.

- `quantities` defines what can be tested: μ, σ, a quantile, a lognormal mean, a proportion.
- `profile` is the likelihood-ratio test.
- `adjusted` is its correction for small samples, which rests on `canonical_parameter`.
- `inversion` turns either test into limits.

For two or three variables, a profile limit is a parameter's extreme over a confidence region.

- `joint_region` maps that region, `joint_search` climbs within it, and `joint_limits` uses both.

`stored` converts what the pickles of earlier releases hold.
"""
