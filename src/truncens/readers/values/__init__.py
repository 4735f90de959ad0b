"""Fourth, the numbers, and which of them are censored."""
