"""The rules' code. A check is a generator of defects, named in its rule.yaml."""
