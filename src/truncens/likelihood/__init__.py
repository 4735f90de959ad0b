"""The likelihood of one normal variable, however it is censored or truncated, and its maxima.

Every array has a first axis of samples. A user's fit is a batch of one.
"""
