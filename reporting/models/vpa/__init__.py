"""Cohort analysis (virtual population analysis)."""
