"""The one style of every figure, and pictures of a user's fit."""
