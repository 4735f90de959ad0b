"""First, the text in each cell of a file."""
