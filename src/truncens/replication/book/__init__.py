"""Fills the book's pages with stored results, and builds it."""
