"""Results to tables. No science here."""
