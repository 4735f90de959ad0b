"""Second, the header and the columns beneath it."""
