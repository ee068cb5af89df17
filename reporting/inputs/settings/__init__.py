"""The shape of stock.yaml. Imports no numerical library, so that the Snakefile loads quickly."""
