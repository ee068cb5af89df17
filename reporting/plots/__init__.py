"""Results to figures. No science here."""
