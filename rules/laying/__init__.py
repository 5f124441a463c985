"""How the network is built and tested (§6, §9, §10, §13)."""
