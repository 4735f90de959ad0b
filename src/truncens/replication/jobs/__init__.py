"""What the workflow knows of its jobs: the code that each depends on, and how each one ran."""
