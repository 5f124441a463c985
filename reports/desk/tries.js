// Answering for missing data, and trying changes.
