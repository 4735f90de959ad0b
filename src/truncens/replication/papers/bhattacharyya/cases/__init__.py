"""The numerical meanings of the paper's symbols, against which its equations are tested.

A *case* is an object whose attributes are the values of the symbols with those names in
data/equations/. So a name such as `xi1` or `sigmai` is not ours to choose. No value comes from the
equation that it is used to test.

`parent`   the symbols that depend only on the parent distribution and the rule of selection
`samples`  those of a selected sample, at any parameters or where its likelihood is greatest
"""
