"""The largest inputs that are read. Real ones are far smaller."""

FILE_BYTES = 20_000_000
UNPACKED_BYTES = 50_000_000
# Counted over the rectangle from A1, since that is what a sheet takes in memory.
CELLS = 500_000
ROWS = 50_000
TABLES = 500
