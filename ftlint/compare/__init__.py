"""Two models in, facts out: no severities and no git."""
