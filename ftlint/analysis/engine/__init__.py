"""Decision diagrams over integers. Nothing here knows a name or a model."""
