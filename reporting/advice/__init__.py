"""From a fit to reference points, projections and status."""
