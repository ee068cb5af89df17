"""Results and prose to .qmd, HTML and PDF."""
