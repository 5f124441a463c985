"""Simulated surges: pump trips and closures."""
