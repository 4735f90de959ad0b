"""Last, whatever was not used and is likely to change the answer."""
