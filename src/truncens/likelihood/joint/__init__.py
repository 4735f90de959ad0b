"""The likelihood of two or three normal variables, as their profile intervals need it.

The estimates themselves come from `truncens.selected` and `truncens.concomitant`, which need no
search over all the parameters at once.

- `sample` holds what a fit keeps: its moments, and the rule by which units were lost.
- `whitening` changes to variables u, v and w, of which u is the one that was cut.
- `models` writes the likelihood in those variables, for one cut and for two.
"""
