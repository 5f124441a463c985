"""A network under random demand."""
