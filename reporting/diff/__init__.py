"""What changed between two versions of an assessment."""
