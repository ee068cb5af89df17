from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from simulate import simulated_stock

from reporting import FitError, fit_vpa
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.retrospective import mohns_rho
from reporting.models.vpa import variants


def tuned(**more):
    terminal = {"rule": "selectivity_update", "years": "2016-2018"}
    return VpaSettings(
        **{"terminal_f": terminal, "tuning": {"survey": {"follows": "biomass"}}} | more
    )


@given(seed=st.integers(0, 999), ages=st.integers(4, 9), level=st.floats(0.1, 0.9))
def test_truth_is_recovered_from_exact_data(seed, ages, level):
    truth = simulated_stock(seed, ages, level=level)
    fit = fit_vpa(truth.data, tuned())
    np.testing.assert_allclose(fit.numbers, truth.numbers, rtol=1e-5)
    np.testing.assert_allclose(fit.f, truth.f, rtol=1e-5)


def test_results_do_not_depend_on_units():
    data = simulated_stock(noise=0.2).data
    indices = {"survey": data.indices["survey"] * 1e6}
    scaled = fit_vpa(replace(data, catch=data.catch / 1e3, indices=indices), tuned())
    np.testing.assert_allclose(scaled.f, fit_vpa(data, tuned()).f, rtol=1e-6)


def test_replaced_recruits_still_explain_their_catch():
    data = simulated_stock(noise=0.1).data
    fit = fit_vpa(data, tuned(recent_recruitment={"years": "2018-2019", "mean_of": "2013-2017"}))
    np.testing.assert_allclose(fit.recruits[-2:], fit.recruits[-7:-2].mean())
    catch = fit.numbers * (1 - np.exp(-fit.f)) * np.exp(-data.natural_mortality / 2)
    np.testing.assert_allclose(catch, data.catch)
    survivors = fit.numbers * np.exp(-fit.f - data.natural_mortality)
    np.testing.assert_allclose(fit.numbers[1:, 1:-1], survivors[:-1, :-2])


def test_recruits_too_few_for_their_catch_are_a_failure():
    data = simulated_stock().data
    data.catch[-1, 0] = 1e9
    settings = VpaSettings(
        terminal_f={"rule": "recent_mean", "years": "2016-2018"},
        recent_recruitment={"years": 2019, "mean_of": "2013-2017"},
    )
    with pytest.raises(FitError, match="too few fish"):
        fit_vpa(data, settings)


def test_an_index_that_drives_f_to_zero_is_a_failure():
    data = simulated_stock().data
    data.indices["survey"]["observed"] = np.exp(np.arange(25.0))
    with pytest.raises(FitError, match="do not determine F in 2019"):
        fit_vpa(data, tuned())


def test_a_peel_knows_nothing_of_later_years():
    data = simulated_stock(noise=0.2).data
    settings = tuned(recent_recruitment={"years": 2019, "mean_of": "2016-2018"})
    before = fit_vpa(*variants.peeled(data, settings, 3))
    data.catch[-3:] *= 7
    data.indices["survey"].loc[2017:] *= 50
    after = fit_vpa(*variants.peeled(data, settings, 3))
    np.testing.assert_array_equal(before.numbers, after.numbers)
    assert after.indices["survey"].years.max() == 2016
    assert after.recruits[-1] == pytest.approx(after.recruits[-4:-1].mean())


def test_untuned_f_is_the_recent_mean():
    fit = fit_vpa(*variants.untuned(simulated_stock().data, tuned()))
    np.testing.assert_allclose(fit.f[-1], fit.f[-4:-1].mean(axis=0))


def test_mohns_rho_by_hand():
    full = pd.Series([100.0, 200, 400], [2000, 2001, 2002])
    peels = [pd.Series([90.0, 260], [2000, 2001]), pd.Series([90.0], [2000])]
    assert mohns_rho(full, peels) == pytest.approx((0.3 - 0.1) / 2)
