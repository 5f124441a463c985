"""Writes a mended design back into the kinds of file that it was read from."""
