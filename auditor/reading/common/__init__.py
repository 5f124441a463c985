"""What the readers of all formats stand on: bytes and text, records with their places, and errors."""
