"""One plan of changes for a whole design, which the remarks request and `fix` carries out."""
