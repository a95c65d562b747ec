"""Selects, runs, waives and ranks the rules."""
