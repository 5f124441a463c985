"""How each kind of works is completed and checked as it is read. `registry.py` lists the kinds."""
