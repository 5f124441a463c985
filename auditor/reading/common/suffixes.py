"""The kinds of file that are read."""

DOCUMENTS = (".yaml", ".yml", ".json")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
MODELS = (".inp",)
TEXT_TABLES = (".csv", ".tsv", ".txt")
DESIGN_KINDS = (DOCUMENTS, WORKBOOKS, MODELS)
"""A file of one kind may refer to files of the kinds after it, which are then no designs themselves."""
