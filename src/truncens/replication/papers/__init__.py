"""Each paper's own procedure, its formulas as printed, and its simulations.

A workflow step is a module with a function `run`. It is handed its rule's inputs and returns its
rule's outputs by name, so a study opens no file. It never uses a printed number to reproduce that
number. Where a paper's later step starts from its own printed estimate, the study is handed that
estimate as a declared input, for that step alone.
"""
