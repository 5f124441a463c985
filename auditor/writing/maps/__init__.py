"""A network and its findings as GIS and CAD layers. These modules need the extra `gis`."""
