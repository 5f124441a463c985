"""Drip blocks."""
