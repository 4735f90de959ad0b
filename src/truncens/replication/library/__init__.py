"""The steps that put the library itself to the test: its intervals and its examples."""
