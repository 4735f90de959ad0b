"""Third, which column holds what."""
