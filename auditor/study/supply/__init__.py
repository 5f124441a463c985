"""Pumps, and the head where a pump, a network and a field meet."""
