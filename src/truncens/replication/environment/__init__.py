"""The locked environment in which the workflow's jobs run: choosing it, and installing it.

This code runs before anything is installed, on whichever Python the reader has. So it uses only the
standard library, and all of it but `present.py` must run on Python 3.9.
"""
