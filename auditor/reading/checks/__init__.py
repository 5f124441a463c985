"""What makes a design unusable, whichever format it came in."""
