"""The job runner behind the command and the upload page."""
