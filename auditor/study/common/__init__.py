"""What every study shares: the conditions of one audit, limits, and how missing data is reported."""
