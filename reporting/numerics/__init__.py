"""Numerical tools that know no fish."""
