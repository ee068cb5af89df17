"""The yearly archive: writing, checking and rebuilding it."""
