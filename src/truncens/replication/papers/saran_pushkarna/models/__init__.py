"""The exact meanings of Saran and Pushkarna's symbols, from which their equations are proved.

A model's attribute gives the meaning of the symbol with that name in data/equations/. So a name
such as `pm` or `J2` is not ours to choose.

`symbols`       the variables
`moments`       moments as integrals against the densities of order statistics, for any F and f
`recurrences`   sections 2 and 4, which need only the differential equation (1.7)
`closed_forms`  sections 1, 3, 5 and 6, which need the distribution written out
"""
