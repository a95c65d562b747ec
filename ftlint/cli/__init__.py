"""Arguments, the one error handler and the exit status."""
