"""The saury base cases sampled by JAGS and by Shigen, side by side. Needs Debian's `jags`.

It rewrites tests/published/simulated-saury/jags.csv, and takes about ten minutes.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import resource
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from arviz_stats.base import array_stats

from reporting import load_stock
from reporting.models.bsspm.fit import fit_bsspm
from reporting.models.bsspm.problem import Problem
from reporting.numerics.arrays import Floats
from reporting.numerics.mcmc import load_sampler, mixing

ROOT = Path(__file__).parent.parent
CHAINS, BURN_IN, ITERATIONS, THIN = 4, 5000, 150_000, 50
SCALARS = ("k", "r", "shape", "p1", "b", "sigma2", "tau2")


def dump(values: dict[str, object]) -> str:
    """In the format of R's dump, which JAGS reads."""
    return "".join(
        f'"{name}" <- ' + (f'"{v}"' if isinstance(v, str) else f"c({joined(v)})") + "\n"
        for name, v in values.items()
    )


def joined(values: object) -> str:
    return ", ".join(map(repr, np.atleast_1d(values).tolist())).replace("nan", "NA")


def sample_with_jags(problem: Problem, folder: Path) -> dict[str, Floats]:
    tuning, years = problem.model.tuning, problem.catch.index
    names = sorted(problem.log_indices, key=lambda name: tuning[name].random_walk)
    series = [problem.log_indices[name] for name in names]
    walking = len(series[-1]) if tuning[names[-1]].random_walk else 0
    data = {
        "years": len(years),
        "indices": len(names),
        "walking": walking,
        "constant": sum(map(len, series)) - walking,
        "C": problem.catch.to_numpy(),
        "I": np.exp(np.concatenate(series)),
        "year": np.concatenate([one.index - years[0] + 1 for one in series]),
        "index": np.repeat(np.arange(len(names)) + 1, list(map(len, series))),
        "highest_q": [tuning[name].q.uniform[1] for name in names],
        "shared": [int(tuning[name].exponent is None) for name in names],
        "weight": [tuning[name].weight for name in names],
    }
    (folder / "data.R").write_text(dump(data))
    script = [f'model in "{Path(__file__).with_name("saury.jags")}"', 'data in "data.R"']
    script.append(f"compile, nchains({CHAINS})")
    for chain in range(1, CHAINS + 1):
        start = {"k": 150.0 + 50 * chain, "r": 1.0, "shape": 0.8, "p1": 0.5, "b": 0.7}
        start |= {f"{name}_precision": 10.0 for name in ("observation", "process", "walk")}
        start |= {"P": [np.nan] + [0.4] * (len(years) - 1)}
        start |= {".RNG.name": "base::Mersenne-Twister", ".RNG.seed": chain}
        (folder / f"start{chain}.R").write_text(dump(start))
        script.append(f'parameters in "start{chain}.R", chain({chain})')
    script += ["initialize", f"update {BURN_IN}"]
    script += [
        f"monitor {name}, thin({THIN})" for name in (*SCALARS, "walk_precision", "q", "biomass")
    ]
    script += [f"update {ITERATIONS}", "coda *", "exit\n"]
    (folder / "run").write_text("\n".join(script))
    subprocess.run(["jags", "run"], cwd=folder, check=True, stdout=subprocess.DEVNULL)

    chains = np.array([np.loadtxt(folder / f"CODAchain{c + 1}.txt")[:, 1] for c in range(CHAINS)])
    rows = (line.split() for line in (folder / "CODAindex.txt").read_text().splitlines())
    found = {name: chains[:, int(first) - 1 : int(last)] for name, first, last in rows}
    draws = {name: found[name] for name in SCALARS}
    draws |= {f"walk2_{names[-1]}": 1 / found["walk_precision"]} if walking else {}
    draws |= {f"q_{name}": found[f"q[{i}]"] for i, name in enumerate(names, 1)}
    return draws | {f"biomass_{y}": found[f"biomass[{i}]"] for i, y in enumerate(years, 1)}


def main() -> None:
    stock, rows = load_stock(ROOT / "stocks/simulated-saury/2019"), []
    load_sampler()
    for case in ("nb1", "nb2"):
        model = stock.settings.assessment.of_case(case)
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
        with tempfile.TemporaryDirectory() as folder:
            draws = sample_with_jags(Problem.of(stock.data, model), Path(folder))
        theirs = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
        r_hat, ess = np.array([mixing([values], len(values)) for values in draws.values()]).T
        started = time.process_time()
        fit = fit_bsspm(stock.data, model, stock.settings.sampling, np.random.default_rng(1))
        ours = time.process_time() - started
        print(
            f"{case}: worst bulk effective size: JAGS {ess.min():.0f} in {theirs:.0f} s "
            f"(R-hat {r_hat.max():.3f}), Shigen {fit.ess:.0f} in {ours:.1f} s; "
            f"{fit.ess / ours / (ess.min() / theirs):.0f} times as many a second",
            flush=True,
        )
        rows += [
            (
                case,
                name,
                p,
                np.quantile(v, p),
                array_stats.mcse(v, method="quantile", prob=p).item(),
            )
            for name, v in draws.items()
            for p in (0.1, 0.5, 0.9)
        ]
    table = pd.DataFrame(rows, columns=["case", "quantity", "probability", "value", "error"])
    table.to_csv(
        ROOT / "tests/published/simulated-saury/jags.csv", index=False, float_format="%.5g"
    )


if __name__ == "__main__":
    main()
