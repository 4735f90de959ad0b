"""Confidence limits: Wald, profile, and profile adjusted for small samples."""
