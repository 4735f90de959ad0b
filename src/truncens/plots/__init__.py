"""Pictures of a user's fit, and the one style of every figure.

`fits` lays out and saves the figure, with two panels for each `subject`. `one_variable` and
`two_variables` draw those panels. `probability` gives the plotting positions of censored data.
"""
