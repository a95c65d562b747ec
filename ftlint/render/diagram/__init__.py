"""Fault trees as pictures: a model becomes cards, cards fill sheets, and sheets become SVG."""
