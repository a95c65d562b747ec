"""Frozen data that every layer shares: trees, places, quantities and findings."""
