"""A sprinkler field."""
