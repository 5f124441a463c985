"""Sprinkler fields, beyond the hydrant."""
