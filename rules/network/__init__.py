"""Flow and pressure in the collective network (§2 to §5)."""
