"""What a consultant answers and tries on the page: checked changes, made in the design's own files."""
