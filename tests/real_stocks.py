"""Stock folders around third-party data, whose files are copied in as they are."""

import shutil

from ruamel.yaml import YAML

CHUB_TUNING = {
    "recruit_summer": {"follows": "numbers", "ages": 0, "b": "estimate"},
    "recruit_autumn": {"follows": "numbers", "ages": 0, "b": "estimate"},
    "dipnet_ssb": {"follows": "ssb"},
    "egg_ssb": {"follows": "ssb"},
}


def chub_ridge(**ridge):
    return {
        "terminal_f": {"rule": "estimate"},
        "likelihood": "maximum_likelihood",
        "tuning": CHUB_TUNING,
        "ridge": ridge,
    }


def write_chub_mackerel(reference_data, folder):
    names = ("summer recruit index", "autumn recruit index", "dip-net CPUE", "egg abundance")
    settings = {
        "report": {"species": "chub mackerel", "stock": "Pacific stock", "credit": "Data: FRA."},
        "data": {
            "catch_at_age": {"file": "caa.csv", "unit": "million"},
            "natural_mortality": {"file": "M.csv"},
            "indices": {
                key: {"name": name, "file": "index.csv", "column": key}
                for key, name in zip(CHUB_TUNING, names, strict=True)
            },
        },
        "assessment": chub_ridge(**{"lambda": 0.5}),
        "reference_points": {"current_f_years": "2016-2018"},
        "projection": {"management_start": 2020, "last_year": 2030},
    }
    _write(reference_data / "chub-mackerel", folder, settings)


def write_sea_of_japan_pollock(reference_data, folder, relabel_maturity=True):
    settings = {
        "report": {
            "species": "walleye pollock",
            "stock": "northern Sea of Japan stock",
            "credit": "Data: FRA.",
        },
        "data": {
            "catch_at_age": {"file": "caa.csv", "unit": "thousand"},
            "natural_mortality": {"file": "m.csv"},
            "indices": {"survey": {"name": "spawner survey", "file": "cpue.csv"}},
        },
        "assessment": {
            "terminal_f": {"rule": "selectivity_update", "years": "2006-2010"},
            "tuning": {"survey": {"follows": "ssb", "timing": 0.5, "before_fishing": True}},
            "recent_recruitment": {
                "years": "2010-2011",
                "fixed": [48814.9019068935, 47081.5985815089],
                "unit": "thousand",
                "when": "during_tuning",
            },
        },
        "reference_points": {"current_f_years": "2009-2011"},
        "projection": {"management_start": 2013, "last_year": 2023},
    }
    _write(reference_data / "pollock-sea-of-japan", folder, settings)
    rows = "".join(f"{age},{0.3 if age == 2 else 0.25}\n" for age in range(2, 11))
    (folder / "data" / "m.csv").write_text(f"age,m\n{rows}")
    if relabel_maturity:
        header, *rows = (folder / "data" / "maa.csv").read_text().splitlines()
        rows = [f"{age},{row.partition(',')[2]}" for age, row in enumerate(rows, 2)]
        (folder / "data" / "maa.csv").write_text("\n".join([header, *rows]))


def _write(source, folder, settings):
    (folder / "data").mkdir(parents=True)
    for path in (source / "input").iterdir():
        shutil.copyfile(path, folder / "data" / path.name)
    settings["data"] |= {
        "weight": {"file": "waa.csv", "unit": "g"},
        "maturity": {"file": "maa.csv"},
    }
    YAML().dump({"format": 1, "model": "vpa", **settings}, folder / "stock.yaml")


def write_herring(reference_data, folder):
    """Configured as SAM's own North Sea herring example is."""
    shutil.copytree(reference_data / "north-sea-herring" / "input", folder / "data")
    surveys = [("HERAS", age, 0.55) for age in range(1, 8)]
    indices, tuning = {}, {}
    for survey, age, timing in [*surveys, ("IBTS-Q1", 1, 0.125), ("IBTS0", 0, 0.125)]:
        group = survey.lower().replace("-", "_")
        source = {"file": "survey.dat", "table": survey, "column": age}
        indices[f"{group}_{age}"] = {"name": f"{survey} at age {age}", **source}
        link = {"follows": "numbers", "ages": age, "timing": timing, "sigma": group}
        tuning[f"{group}_{age}"] = link
    settings = {
        "format": 1,
        "model": "sam",
        "report": {"species": "herring", "stock": "North Sea stock", "credit": "Data: ICES."},
        "data": {
            "catch_at_age": {"file": "cn.dat", "unit": "thousand"},
            "last_year": 2015,
            "weight": {"file": "sw.dat", "unit": "kg"},
            "catch_weight": {"file": "cw.dat", "unit": "kg"},
            "maturity": {"file": "mo.dat"},
            "natural_mortality": {"file": "nm.dat"},
            "indices": indices,
        },
        "assessment": {
            "tuning": tuning,
            "mean_f_ages": "2-6",
            "spawning_time": {"f": 0.67, "m": 0.67},
        },
        "reference_points": {"current_f_years": "2012-2014"},
        "projection": {"management_start": 2016, "last_year": 2026},
    }
    YAML().dump(settings, folder / "stock.yaml")
