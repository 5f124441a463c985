"""Packs and plugins, running their rules, and the verdict."""
