"""The tables of a results folder. docs/results.md describes them."""

RESULTS_FORMAT = 1
MANIFEST = "results.json"
BASE = "base"
ALL = "all"  # in place of an operating model or a scenario
QUADRANTS = ("green", "yellow", "orange", "red")
CATCH_MULTIPLE = "catch="  # opens the name of a rule

_ESTIMATE = ("estimate", "lower", "upper")
_REPLICATE = ("operating", "scenario", "replicate")
_MEASURE = ("measure", "curve", "period")
TABLES: dict[str, tuple[str, ...]] = {
    "timeseries": ("case", "quantity", "year", *_ESTIMATE),
    "reference_points": ("case", "quantity", *_ESTIMATE),
    "projection": ("scenario", "rule", "year", "quantity", "value"),
    "projection_paths": ("scenario", "rule", "run", "year", "quantity", "value"),
    "risk": ("scenario", "rule", "level", "probability"),
    "parameters": ("case", "quantity", *_ESTIMATE),
    "at_age": ("case", "quantity", "year", "age", "value"),
    "schedules": ("quantity", "age", "value"),
    "indices": ("index", "quantity", "year", "value"),
    "index_fit": ("case", "index", "year", "observed", "fitted", "residual", "abundance"),
    "fishery": ("quantity", "series", "year", "value"),
    "priors": ("case", "quantity", "median", "sd"),
    "posterior": ("case", "quantity", "year", "mean", "median", "lower", "upper", "r_hat", "ess"),
    "residuals": ("case", "series", "time", "residual", "quantile"),
    "checks": ("case", "subject", "check", "value"),
    "ridge_search": ("stage", "weight", "eta", "score"),
    "recovery": ("beta", "ssb", "probability"),
    "mortality": ("method", "age", "value"),
    "retrospective": ("case", "last_year", "quantity", "year", "estimate"),
    "mohn": ("case", "quantity", "rho", "peels"),
    "measures": ("scenario", "model", *_MEASURE, "year", "value"),
    "pseudo_data": (*_REPLICATE, "crashes", "outbursts"),
    "attempts": (*_REPLICATE, "model", "converged"),
    "trials": (*_REPLICATE, "model", *_MEASURE, "year", "estimate", "truth"),
    "performance": (
        "operating",
        "scenario",
        "model",
        *_MEASURE,
        "fits",
        "bias",
        "error",
        "bias_error",
    ),
    "curves": ("curve", "quantity", "x", "value"),
    "stock_recruit": (
        *("curve", "loss", "autocorrelation", "a", "b", "sd", "rho"),
        *("loglik", "k", "aicc", "on_bound", "chosen"),
    ),
}
