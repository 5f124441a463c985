"""A reviewer's decisions: their file, whether each still stands, and how new ones are taken."""
