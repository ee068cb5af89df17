"""The stored form of everything computed, and the only thing that presentation reads."""
