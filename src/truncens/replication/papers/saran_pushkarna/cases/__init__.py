"""The numerical meanings of Saran and Pushkarna's symbols, against which the equations are tested.

A *case* is an object whose attributes are the values of the symbols with those names in
data/equations/. So a name such as `pm` or `J2` is not ours to choose. No value comes from the
equation that it is used to test.

`law`    the moments and integrals of one distribution, by several kinds of quadrature
`reach`  which moments the paper's lists of recurrences can reach
"""
