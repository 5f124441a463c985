"""A drip block, solved emitter by emitter. Heads are in m of pressure, and flows in L/h."""
