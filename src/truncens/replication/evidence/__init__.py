"""What the papers' studies share: claims, the equation checker and simulation trials."""
