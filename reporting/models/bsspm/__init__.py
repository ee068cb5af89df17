"""The Bayesian state-space surplus production model."""
