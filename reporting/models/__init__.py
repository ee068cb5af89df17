"""Assessment models: plain functions from typed data to a fit."""
