"""SAM, the state-space assessment model."""
