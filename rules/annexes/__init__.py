"""The schedules and charts that gr-1977 adds to a report."""
