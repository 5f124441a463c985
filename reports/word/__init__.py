"""The letter of remarks as a Word file."""
