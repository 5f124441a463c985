"""The figures behind the tables and drawings that every report has."""
