"""Exact results for logic in which order matters, from a Markov chain on each module."""
