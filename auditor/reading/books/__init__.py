"""Workbooks as a person sees them, in XLSX, XLS and ODS. It runs in a process of its own."""
