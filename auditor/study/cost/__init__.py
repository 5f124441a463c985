"""Prices, least-cost sizes and present cost."""
