"""Finding the tables in files as people save them."""
