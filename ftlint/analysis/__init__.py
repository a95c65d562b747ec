"""What a model implies: probabilities, cut sets and importance."""
