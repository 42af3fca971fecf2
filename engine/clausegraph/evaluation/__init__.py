"""The vectorised evaluator."""
