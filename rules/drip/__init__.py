"""Drip blocks. Their limits are those of a textbook, or ours."""
