"""Networks from GIS and CAD layers. These modules need the extra `gis`."""
