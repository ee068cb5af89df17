"""Sampling a CasADi density with nutpie's NUTS, and judging the draws with ArviZ's statistics."""

import ctypes
import os
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import accumulate, pairwise
from tempfile import TemporaryDirectory, gettempdir
from typing import Any

import casadi as ca
import numpy as np

from reporting.numerics.arrays import Floats
from reporting.numerics.compiled import Compiled
from reporting.numerics.draws import Columns, Draws
from reporting.numerics.spool import Spool

_JITTER = 0.3
_STUCK = 99.0
_TRIED_STARTS = 20
_TRACE_HELD = 1_500_000  # coordinates of all draws, for each of which nutpie takes about 25 bytes
_BLOCK = 1000  # draws


class NoStartError(RuntimeError):
    """The density has no finite value near the start."""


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
) -> tuple[Draws, int]:
    """The draws, and how many diverged. Chains start near `start`, and run in turn on one core."""
    nutpie, position = load_sampler(), np.zeros(len(start))
    density = Compiled([point], [log_density, ca.gradient(log_density, point)], [position])
    value, gradient = density.outputs

    def evaluate(x: Floats) -> tuple[float, Floats]:
        position[:] = x
        density.run()  # the closure must hold `density`, whose buffers a late thread may still use
        return value.item(), gradient

    def on_new_thread() -> Callable[[Floats], tuple[float, Floats]]:
        # Never released, so that Python keeps the thread's state. Mapping it afresh for each
        # gradient took a quarter of the time.
        ctypes.pythonapi.PyGILState_Ensure()
        return evaluate

    def scattered(seed: int) -> Floats:
        return start + np.random.default_rng(seed).uniform(-_JITTER, _JITTER, len(start))

    # When nutpie itself fails to start, it leaves threads that crash the interpreter on exit.
    tried = (evaluate(scattered(seed)) for seed in range(_TRIED_STARTS))
    if not any(np.isfinite([value, *slopes]).all() for value, slopes in tried):
        raise NoStartError
    model = nutpie.compiled_pyfunc.from_pyfunc(
        len(start),
        on_new_thread,
        lambda *_: lambda x: {"x": x.copy()},
        [np.dtype("float64")],
        [(len(start),)],
        ["x"],
        make_initial_point_fn=scattered,
    )
    with _trace_store(nutpie, chains * (tune + draws) * len(start)) as store:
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
            zarr_store=store,
        )
        blocks = (
            chain[first : first + _BLOCK].to_numpy()
            for chain in trace.posterior["x"]
            for first in range(0, draws, _BLOCK)
        )
        return _derived(point, quantities, blocks), int(trace.sample_stats["diverging"].sum())


@contextmanager
def _trace_store(nutpie: Any, values: int) -> Iterator[Any]:
    """None for a short trace, which is quicker in memory. The draws are the same either way."""
    if values <= _TRACE_HELD:
        yield None
        return
    with TemporaryDirectory(prefix="shigen-", ignore_cleanup_errors=True) as folder:
        try:
            yield nutpie.zarr_store.LocalStore(folder)
        except RuntimeError as error:
            if code := re.search(r"\(os error (\d+)\)", str(error)):
                raise OSError(int(code[1]), os.strerror(int(code[1])), gettempdir()) from None
            raise


def _derived(point: ca.SX, quantities: Mapping[str, ca.SX], blocks: Iterable[Floats]) -> Draws:
    derive, spool = ca.Function("derive", [point], [ca.vertcat(*quantities.values())]), Spool()
    for block in blocks:
        spool.add_runs(derive.map(len(block))(block.T).full())
    ends = pairwise(accumulate((x.numel() for x in quantities.values()), initial=0))
    columns = (Columns(spool.__getitem__, range(*span)) for span in ends)
    return Draws(dict(zip(quantities, columns, strict=True)))


def mixing(columns: Iterable[Floats], chains: int) -> tuple[float, float]:
    """The worst rank-normalised R-hat and bulk effective size."""
    from arviz_stats.base import array_stats

    by_chain = (column.reshape(chains, -1) for column in columns)
    with np.errstate(all="ignore"):  # chains that never moved
        r_hats, sizes = np.transpose([(array_stats.rhat(x), array_stats.ess(x)) for x in by_chain])
    r_hat = np.nan_to_num(r_hats.max(), nan=_STUCK, posinf=_STUCK)
    return float(r_hat), float(np.nan_to_num(sizes.min()))
