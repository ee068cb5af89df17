"""Comparing candidate models on pseudo-data from operating models. Any age stock can ask for it."""
