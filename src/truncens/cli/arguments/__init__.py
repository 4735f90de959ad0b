"""The command line's grammar. It imports no numerical library, so that --help is quick.

`parser` builds the whole, and has the small subcommands. `fit` and `plan` add the two large ones,
and `shared` has what they all use. Options are added in the order in which --help lists them.
"""
