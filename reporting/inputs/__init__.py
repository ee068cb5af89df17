"""Files to validated, typed data, in tonnes and individuals."""
