"""Water hammer (§11, §12)."""
