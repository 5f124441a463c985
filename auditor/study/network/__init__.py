"""The collective network: its layout, flows, losses and pressures."""
