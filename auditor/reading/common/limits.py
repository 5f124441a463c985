"""How much input is accepted. docs/design-file.md states these."""

FILE_BYTES = 200 * 1024 * 1024
NESTING = 32
VALUES = 20_000_000
VALUES_FROM_ALIASES = 5_000_000
ELEMENTS = 1_000_000
"""In any one list, table or section of a model."""
WORKBOOK_BYTES = 1024 * 1024 * 1024
"""Once unpacked."""
WORKBOOK_MEMORY = 3 * 1024 * 1024 * 1024
WORKBOOK_SECONDS = 120
FEATURES, VERTICES = 200_000, 3_000_000
"""In one drawing."""
MOST_EMITTERS_IN_A_BLOCK, MOST_EMITTERS = 1_000_000, 30_000_000
"""To be solved: the lines of one row count once, and so does a block with a `count`."""
RASTER_CELLS = 80_000_000
