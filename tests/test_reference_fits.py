"""Stock-recruit fits and per-recruit points against those of the R package frasyr."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from reporting.advice import per_recruit
from reporting.advice.stock_recruit import fit_stock_recruit

CURVES = {"HS": "hockey_stick", "BH": "beverton_holt", "RI": "ricker"}
LOSSES = {"L2": "least_squares", "L1": "least_absolute"}
PAIRS = {"walleye-pollock": "series_1981_2013", "chub-mackerel": "stock_recruit_pairs"}


def likelihood_of(fit, ssb, recruits, row):
    """Worked out afresh from the parameters, so that a fit cannot merely claim a good one."""
    residuals = np.log(recruits / fit.recruitment.expected(ssb))
    if row.loss == "L1":
        return stats.laplace(scale=np.abs(residuals).mean()).logpdf(residuals).sum()
    if row.autocorrelation != "inner":
        return stats.norm(scale=np.sqrt((residuals**2).mean())).logpdf(residuals).sum()
    lags = np.abs(np.subtract.outer(*[np.arange(len(ssb))] * 2))
    covariance = fit.recruitment.marginal_sd**2 * fit.recruitment.rho**lags
    return stats.multivariate_normal(cov=covariance).logpdf(residuals)


@pytest.mark.parametrize("stock", PAIRS)
def test_stock_recruit(reference_data, stock):
    folder = reference_data / stock / "reference"
    ssb, recruits = pd.read_csv(folder / f"{PAIRS[stock]}.csv").iloc[:, 1:3].to_numpy(float).T
    table = pd.read_csv(folder / "stock_recruit_fits.csv")
    assert len(table) == 15
    for row in table.itertuples():
        fit = fit_stock_recruit(
            ssb, recruits, CURVES[row.model], LOSSES[row.loss], row.autocorrelation
        )
        assert fit.log_likelihood == pytest.approx(likelihood_of(fit, ssb, recruits, row), abs=1e-6)
        assert fit.log_likelihood >= row.loglik - 1e-4, row
        assert fit.parameters == row.k
        assert fit.on_bound == (stock == "chub-mackerel" or row.model != "RI"), row
        if fit.log_likelihood < row.loglik + 1e-3:
            theirs = type(fit.recruitment)(CURVES[row.model], row.a, row.b, row.sd, row.rho)
            np.testing.assert_allclose(
                fit.recruitment.expected(ssb), theirs.expected(ssb), rtol=2e-3
            )
            assert fit.recruitment.sd == pytest.approx(row.sd, rel=1e-3), row
            assert fit.recruitment.rho == pytest.approx(row.rho, abs=2e-3), row
            assert fit.aicc == pytest.approx(row.aicc, abs=3e-3)


def test_per_recruit(reference_data):
    folder = reference_data / "chub-mackerel"
    weight, maturity, mortality = (
        pd.read_csv(folder / "input" / f"{name}.csv", index_col=0)
        .iloc[:, -3:]
        .mean(axis=1)
        .to_numpy()
        for name in ("waa", "maa", "M")
    )
    fits = pd.read_csv(folder / "reference" / "vpa_n_f.csv")
    f = fits.query("case == 'ridge_0.5' and year >= 2016").groupby("age")["f"].mean().to_numpy()
    biology = per_recruit.Biology(0, weight, maturity, mortality)
    expected = pd.read_csv(folder / "reference" / "per_recruit.csv", index_col=0).iloc[:, 0]

    for percent in (30, 40):
        ours = per_recruit.multiplier_at_spr(biology, f, percent)
        assert ours == pytest.approx(expected[f"F{percent}%SPR"], rel=1e-4)

    # The reference's F20%SPR stopped where its highest F is 2, and leaves 20.9%, not 20%.
    assert expected["F20%SPR"] * f.max() == pytest.approx(2, abs=1e-3)
    assert biology.spr_percent(expected["F20%SPR"] * f) == pytest.approx(20.94, abs=0.01)
    f_20 = per_recruit.multiplier_at_spr(biology, f, 20)
    assert biology.spr_percent(f_20 * f) == pytest.approx(20)

    # The reference takes slopes over a forward step of 0.001 in F, which moves F0.1 by 0.1%.
    def f_01(step):
        def slope(k):
            return biology.ypr(k * f + step * f / f.max()) - biology.ypr(k * f)

        return optimize.brentq(lambda k: slope(k) - slope(0) / 10, 0.1, 5)

    assert f_01(1e-3) == pytest.approx(expected["F0.1"], rel=1e-5)
    assert per_recruit.multiplier_at_f01(biology, f) == pytest.approx(f_01(1e-7), rel=1e-5)

    f_max = per_recruit.multiplier_at_fmax(biology, f)
    assert f_max == pytest.approx(expected["Fmax"], rel=1e-3)
    assert biology.ypr(f_max * f) >= biology.ypr(expected["Fmax"] * f)
