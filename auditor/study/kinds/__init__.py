"""What each kind of works brings to an audit. `registry.py` lists the kinds."""
