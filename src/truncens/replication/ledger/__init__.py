"""Joins printed with reproduced and gives verdicts. It knows the statistics of no paper."""
