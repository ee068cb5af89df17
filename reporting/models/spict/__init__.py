"""The stochastic surplus production model in continuous time of Pedersen and Berg (2017)."""
