"""Sampling a CasADi density with nutpie's NUTS, and judging the draws with ArviZ's statistics."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import casadi as ca
import numpy as np

from reporting.numerics.arrays import Floats
from reporting.numerics.compiled import Compiled

_JITTER = 0.3
_STUCK = 99.0
_TRIED_STARTS = 20


class NoStartError(RuntimeError):
    """The density has no finite value near the start."""


@dataclass(frozen=True)
class Draws:
    """Each quantity as chains by draws by its own length."""

    values: dict[str, Floats]
    divergences: int

    def __getitem__(self, name: str) -> Floats:
        """All chains together; a scalar as a flat array."""
        pooled = self.values[name].reshape(-1, self.values[name].shape[2])
        return pooled[:, 0] if pooled.shape[1] == 1 else pooled


def load_sampler() -> Any:
    """It takes seconds to import, which checking a stock should not."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)  # ArviZ announces its next release
        import arviz_stats.base  # noqa: F401
        import nutpie.compiled_pyfunc

    return nutpie


def sample(
    point: ca.SX,
    log_density: ca.SX,
    quantities: Mapping[str, ca.SX],
    start: Floats,
    rng: np.random.Generator,
    *,
    chains: int,
    tune: int,
    draws: int,
    target_accept: float,
) -> Draws:
    """Chains start scattered around `start`, and run one after another on one core."""
    nutpie, position = load_sampler(), np.zeros(len(start))
    density = Compiled([point], [log_density, ca.gradient(log_density, point)], [position])
    value, gradient = density.outputs

    def evaluate(x: Floats) -> tuple[float, Floats]:
        position[:] = x
        density.run()  # the closure must hold `density`, whose buffers a late thread may still use
        return value.item(), gradient

    def scattered(seed: int) -> Floats:
        return start + np.random.default_rng(seed).uniform(-_JITTER, _JITTER, len(start))

    # When nutpie itself fails to start, it leaves threads that crash the interpreter on exit.
    tried = (evaluate(scattered(seed)) for seed in range(_TRIED_STARTS))
    if not any(np.isfinite([value, *slopes]).all() for value, slopes in tried):
        raise NoStartError
    model = nutpie.compiled_pyfunc.from_pyfunc(
        len(start),
        lambda: evaluate,
        lambda *_: lambda x: {"x": x.copy()},
        [np.dtype("float64")],
        [(len(start),)],
        ["x"],
        make_initial_point_fn=scattered,
    )
    trace = nutpie.sample(
        model,
        draws=draws,
        tune=tune,
        chains=chains,
        cores=1,
        seed=int(rng.integers(2**63)),
        progress_bar=False,
        save_warmup=False,
        target_accept=target_accept,
    )
    points = trace.posterior["x"].to_numpy().reshape(chains * draws, -1)
    derive = ca.Function("derive", [point], list(quantities.values())).map(len(points))
    derived = (x.full().T.reshape(chains, draws, -1) for x in derive.call([points.T]))
    divergences = int(trace.sample_stats["diverging"].sum())
    return Draws(dict(zip(quantities, derived, strict=True)), divergences)


def mixing(values: Floats) -> tuple[float, float]:
    """The worst rank-normalised R-hat and bulk effective size in chains by draws by length."""
    from arviz_stats.base import array_stats

    with np.errstate(all="ignore"):  # chains that never moved
        r_hat = array_stats.rhat(values, chain_axis=0, draw_axis=1).max()
        ess = array_stats.ess(values, chain_axis=0, draw_axis=1).min()
    return float(np.nan_to_num(r_hat, nan=_STUCK, posinf=_STUCK)), float(np.nan_to_num(ess))
