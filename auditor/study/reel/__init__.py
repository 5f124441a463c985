"""A hose reel: its gun, its hose and its lanes."""
