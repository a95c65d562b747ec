"""The written audit: one HTML file that needs no network and no script to be read."""
