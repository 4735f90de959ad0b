"""Figures, tables and in-text numbers for the book, made from results alone."""
