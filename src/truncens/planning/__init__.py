"""How precise a study will be, and how large it must be."""
