"""Gathers the findings that fail or warn into remarks, and words them for an engineer to sign."""
