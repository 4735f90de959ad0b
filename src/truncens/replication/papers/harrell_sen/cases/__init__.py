"""The numerical meanings of Harrell and Sen's symbols, against which their equations are tested.

A *case* is an object whose attributes are the values of the symbols with those names in
data/equations/. So a name such as `Xbar` or `muXs` is not ours to choose. A final s stands for the
paper's star. No value comes from the equation that it is used to test.

`law`         the symbols that depend only on the design and the parameters
`samples`     those of many samples, for the equations about distributions and moments
`one_sample`  those of a single sample, for the densities, scores and estimates
`saw`         the efficiencies that section 5 quotes from Saw
"""
