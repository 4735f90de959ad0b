"""Times truncens and its peers on the same data, in one run: `make benchmark`."""
