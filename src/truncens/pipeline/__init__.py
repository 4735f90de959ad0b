"""What the workflow needs around the statistics: files, steps, provenance and packaging."""
