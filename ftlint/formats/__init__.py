"""Readers and writers. Every reader yields the same model."""
