"""The exact meanings of Harrell and Sen's symbols, from which their equations are proved.

A model's attribute gives the meaning of the symbol with that name in data/equations/. So a name
such as `Xbar` or `muXs` is not ours to choose. A final s stands for the paper's star.

`symbols`       the variables, and the bivariate normal density from which all else is derived
`vectors`       vectors and matrices of any length k, on which every model builds
`concomitants`  sections 2 and 3: the distribution of the concomitants, and linear estimates
`likelihood`    the scores (4.3), and the modified estimates of section 5
`information`   section 4: the expected information, and the moments below the last lifetime
`regression`    the distributions of the estimates and of the test statistic, in sections 5 and 6
"""
