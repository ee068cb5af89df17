"""Cohort analysis with Kalman-smoothed total numbers."""
