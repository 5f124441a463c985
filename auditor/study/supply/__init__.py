"""Pumps, and the head at a network's sources and outlets."""
