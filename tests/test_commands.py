"""The `shigen` command, as far as it goes without fitting."""

import json
from contextlib import chdir
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML
from workspace import ROOT, shigen

from reporting.commands.checking import problems_of
from reporting.commands.moving_years import move_on
from reporting.commands.proofreading import typed_results
from reporting.commands.schema import schema_text
from reporting.commands.workspace import make_workspace

SHIPPED = sorted(ROOT.glob("stocks/*/*"))


@pytest.fixture
def empty(tmp_path):
    make_workspace(tmp_path / "資源 評価", examples=False)
    return tmp_path / "資源 評価"


def test_init_adds_examples_and_keeps_what_is_there(empty):
    (empty / "shigen.yaml").write_text("format: 1\norganisation: Ours\n")
    assert shigen(empty, "init", ".", "--examples")[0] == 0
    assert "Ours" in (empty / "shigen.yaml").read_text()
    status, said = shigen(empty, "check")
    assert (status, said.count("no problems")) == (0, len(SHIPPED))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["new", "../up", "--year", 2024], "cannot name a stock"),
        (["new", "a", "--year", 2024, "--model", "vap"], "Choose from|Did you mean 'vpa'"),
        (["import", "none.xlsx", "--stock", "a", "--year", 2024], "there is no such file"),
        (["rollover", "sardine"], "There is no stock 'sardine'"),
        (["build"], "Add one with 'shigen import'"),
        (["init", "shigen.yaml"], "is a file"),
    ],
)
def test_a_mistake_gets_one_message_and_writes_no_stock(empty, arguments, message):
    status, said = shigen(empty, *arguments)
    assert status == 1
    assert any(option in said for option in message.split("|"))
    assert said.strip().count("\n") == 0
    assert not list((empty / "stocks").iterdir())


def test_outside_a_workspace(empty):
    assert f"Change to {empty}" in shigen(empty / "stocks", "check")[1]


@pytest.mark.parametrize("model", ["vpa", "spict"])
def test_a_new_stock_lacks_only_what_check_lists(empty, model):
    assert shigen(empty, "new", "マイワシ", "--year", 2024, "--model", model)[0] == 0
    folder = empty / "stocks/マイワシ/2024"
    jsonschema.validate(YAML(typ="safe").load(folder / "stock.yaml"), json.loads(schema_text()))
    problems = problems_of(folder)
    assert sum("a TODO is left" in problem for problem in problems) == 5
    assert all("TODO" in problem or "/data/" in problem for problem in problems)
    assert any("/data/" in problem for problem in problems)
    assert "exists already" in shigen(empty, "new", "マイワシ", "--year", 2024)[1]


def test_import_fills_a_new_stock_but_spares_edited_settings(empty, reference_data):
    book = reference_data / "chub-mackerel/published/tables_fy2019.xlsx"
    shigen(empty, "new", "chub", "--year", 2019)
    assert shigen(empty, "import", book, "--stock", "chub", "--year", 2019)[0] == 0
    settings = empty / "stocks/chub/2019/stock.yaml"
    assert "unit: million" in settings.read_text()
    settings.write_text(edited := settings.read_text().replace("species: TODO", "species: マサバ"))
    status, said = shigen(empty, "import", book, "--stock", "chub", "--year", 2019)
    assert (status, settings.read_text()) == (0, edited)
    assert "was left as it is" in said


def test_the_schema_is_current_and_tells_right_from_wrong():
    assert (ROOT / "stock.schema.json").read_text() == schema_text(), "run: shigen schema"
    schema = json.loads(schema_text())
    for folder in SHIPPED:
        settings = json.loads(json.dumps(YAML(typ="safe").load(folder / "stock.yaml")))
        jsonschema.validate(settings, schema)
        settings["projection"]["last_yaer"] = 2050
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate(settings, schema)


def test_the_reference_names_every_key():
    names = ("stock.md", "files.md", "model_comparison.md")
    pages = "".join((ROOT / "docs" / name).read_text() for name in names)
    blocks = json.loads(schema_text())["$defs"].values()
    keys = {key for block in blocks for key in block.get("properties", ())}
    assert not {key for key in keys if key not in pages}


def test_check_reports_unrelated_faults_together(fresh):
    fresh.edit("data/catch_at_age.csv", "225,274", "-225,27x")
    fresh.edit("data/cpue.csv", "11.57", "high")
    fresh.edit("stock.yaml", "current_f_years: 2020-2021", "current_f_years: 2020-2030")
    fresh.say("biomass", "SB was 12,100 t.\n\nTODO: say why [@nobody].")
    fresh.say("biomas", "{{ value.ssb }")
    expected = [
        *("-225", "27x", "'high'", "current_f_years: is 2020-2030", "Did you mean 'biomass'"),
        *("line 1: '12,100 t'", "line 3: a TODO", "no entry 'nobody'", "Check the braces"),
    ]
    problems = problems_of(fresh.folder)
    assert [sum(part in problem for problem in problems) for part in expected] == [1] * 9
    assert len(problems) == 9


def test_check_notices_prose_in_one_language_only(fresh):
    fresh.set(report__languages=["en", "ja"])
    fresh.say("biomass", "It fell.")
    (problem,) = problems_of(fresh.folder)
    assert "biomass.md: is missing from the 'ja' report" in problem


def test_check_reads_the_tables_even_if_other_settings_are_wrong(fresh):
    fresh.edit("stock.yaml", "beta: 0.8", "bta: 0.8")
    fresh.edit("data/cpue.csv", "11.57", "high")
    with chdir(fresh.root):
        first, second = problems_of(fresh.stock.folder)
    assert "Did you mean 'beta'" in first
    assert "'high'" in second


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("親魚量は１２．１千トンであった。", True),
        ("加入量は2,370万尾。", True),
        ("F/Fmsy was 1.64.", True),
        ("漁獲割合は25%であった。", True),
        ("It was 5.2 thousand tonnes.", True),
        ("It was {{ value.ssb[2019] }} in 2019, at 3 to 5 times the mean.", False),
        ("Fish of 30 cm spawn at 17 °C, and $F = 3 t$.", False),
        ("Anglers took\n677 t.\n<!-- fact -->", False),
        ("A fact. <!-- fact -->\n\nSB was 677 t.", True),
    ],
)
def test_typed_results(text, typed):
    assert bool(list(typed_results(Path("a.md"), text))) == typed


def test_windows_move_but_decisions_and_stale_values_do_not():
    tree = YAML().load(ROOT / "stocks/simulated-pollock/2020/stock.yaml")
    tree["harvest_rule"]["adopted"] = True
    tree["status"] = {"trend": "rising"}
    tree["assessment"]["tuning"]["logbook"]["years"] = "2010-2019"
    tree["assessment"]["tuning"]["skippers"]["years"] = "2010-2015"
    tree["assessment"]["recent_recruitment"] = {"years": "2018-2019", "fixed": [5, 7]}
    changes = move_on(tree, 2020, 2019)
    assessment = tree["assessment"]
    assert assessment["recent_recruitment"] == {"years": "2019-2020", "fixed": [7, "TODO"]}
    assert [assessment["tuning"][i]["years"] for i in ("logbook", "skippers")] == [
        "2010-2020",
        "2010-2015",
    ]
    case = tree["sensitivity"]["mean_recruits"]["changes"]["assessment"]
    assert case["recent_recruitment"]["mean_of"] == "2013-2017"
    assert tree["projection"]["management_start"] + tree["harvest_rule"]["horizon"] == 2031
    assert tree["projection"]["alternatives"]["phased"]["beta_by_year"] == {2022: 0.9}
    assert tree["stock_recruit"]["regimes"]["later"] == ["2006-2016"]
    assert "stock_recruit.regimes stays as it was." in changes.to_review
    assert tree["status"] == {}
