"""The exact meanings of the paper's symbols, from which its equations are proved.

A model's attribute gives the meaning of the symbol with that name in data/equations/. So a name
such as `g12` or `Rbar33` is not ours to choose.

`symbols`     the variables
`likelihood`  the density (1), the log-likelihood (2) and its derivatives, under any rule
`maximum`     what follows where some of those derivatives are zero: (7) to (16), and (19)
`rules`       the two rules of selection, (17) and (18), and the second derivatives
"""
