"""The kinds of file that are read."""

DOCUMENTS = (".yaml", ".yml", ".json")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
MODELS = (".inp",)
TEXT_TABLES = (".csv", ".tsv", ".txt")
DRAWINGS = (".shp", ".gpkg", ".geojson", ".kml", ".kmz", ".gml", ".dxf")
BESIDE_A_SHAPEFILE = (".shx", ".dbf", ".prj", ".cpg")
TERRAINS = (".tif", ".tiff")
BESIDE_A_TERRAIN = (".msk", ".aux.xml")
DESIGN_KINDS = (DOCUMENTS, WORKBOOKS, MODELS)
"""A file of one kind may refer to files of the kinds after it, which are then no designs themselves."""


def drawing_and_layer(reference: str) -> tuple[str, str] | None:
    """
    >>> drawing_and_layer("plan #2.dxf#PE*"), drawing_and_layer("pipes.csv")
    (('plan #2.dxf', 'PE*'), None)
    """
    text = reference.strip()
    ends = (
        at for at, letter in enumerate(f"{text}#") if letter == "#" and text[:at].lower().endswith(DRAWINGS)
    )
    return next(((text[:at], text[at + 1 :]) for at in ends), None)
