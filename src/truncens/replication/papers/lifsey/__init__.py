"""Lifsey: the doubly truncated normal."""
