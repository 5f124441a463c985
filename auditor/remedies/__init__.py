"""Changes that clear findings."""
