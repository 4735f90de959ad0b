"""Joins a rule's files to one function call, and finds the code that a step depends on."""
