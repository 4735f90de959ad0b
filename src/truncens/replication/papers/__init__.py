"""Each paper's own procedure, its formulas as printed, and its simulations.

A workflow step is a module with a function `run`. It is handed its rule's inputs and returns its
rule's outputs by name, so a study opens no file and never sees what it will be compared with.
"""
