"""A separable statistical catch-at-age model, in the manner of ASAP."""
