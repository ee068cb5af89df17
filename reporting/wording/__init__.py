"""Words and number formats in a report's language, shared by figures, tables and text."""
