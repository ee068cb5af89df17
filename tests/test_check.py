"""`shigen check` lists every problem once, and none that is not one."""

import re
import shutil

import pytest
from ruamel.yaml import YAML
from workspace import FLOUNDER, POLLOCK, ROOT, Workspace

from reporting import InputError
from reporting.assessments.registry import steps_of
from reporting.commands.checking import problems_of
from reporting.documents import prose_names
from reporting.documents.prose import Prose
from reporting.results.names import among
from reporting.wording.sandbox import sandbox
from reporting.wording.words import Words
from reporting.workflow.layout import StockYear

SHIPPED = [StockYear(*folder.parts[-2:]) for folder in sorted(ROOT.glob("stocks/*/*"))]


def copy_of(stock, tmp_path):
    return Workspace(tmp_path / "work", stock).with_shipped_stock()


def assert_each_once(workspace, *expected):
    problems = problems_of(workspace.folder)
    counts = {part: sum(part in problem for problem in problems) for part in expected}
    assert counts == dict.fromkeys(expected, 1), "\n".join(problems)
    assert len(problems) == len(expected), "\n".join(problems)


@pytest.mark.parametrize("stock", SHIPPED, ids=lambda stock: stock.stock)
def test_a_shipped_stock_has_no_problem(stock):
    assert problems_of(ROOT / stock.folder) == []


def test_many_faults_of_a_vpa_stock(fresh):
    fresh.edit("stock.yaml", "beta: 0.8", "bta: 0.8")
    fresh.edit("data/cpue.csv", "11.57", "high")
    fresh.edit("data/biology.csv", "0.742,0.5", "0.742,50")
    fresh.edit("data/catch_at_age.csv", "4290,3902", "429000,390200")
    fresh.edit("data/releases.csv", "456.4", "-456.4")
    fresh.set(
        assessment__terminal_f__years="2018-2022",
        assessment__tuning__set_net__ages="1-12",
        reference_points__current_f_years="2020-2030",
        reference_points__selectivity=[1, 1],
        reference_points__adopted__msy=6_720_000,
        projection__management_start=2020,
        earlier_assessments={2021: {"file": "lost.csv"}},
    )
    fresh.say(
        "biomass",
        "{{ value.sbb }} and {{ value.ssb[1900] }} [@nobody; @kiso1981].\n\n{{ value.ssb }\n\n"
        "{{ ref.figure.koby }} {{ value.msy | numbr }}\n{{ figure('map', 'no.png', 'A.', 'A.') }}",
    )
    assert_each_once(
        fresh,
        *("Did you mean 'beta'", "'high'", "maturity is 50", "year 1986: catch at age times"),
        *("year 1987: catch at age times", "-456.4", "terminal_f.years", "set_net.ages"),
        *("current_f_years", "has 2 values", "an MSY of", "management_start", "lost.csv"),
        *("line 1: there is no value 'sbb'. Did you mean 'ssb'?", "from 1986 to 2021"),
        *("'nobody'", "'kiso1981'", "line 3: unexpected '}'", "line 5: the report has no figure"),
        *("Did you mean 'number'", "line 6: 'no.png'"),
    )


def test_many_faults_of_a_spict_stock(tmp_path):
    stock = copy_of(FLOUNDER, tmp_path)
    stock.edit("data/effort.csv", "78969,30954", "many,-1")
    stock.edit("data/indices.csv", "124.7", "0")
    stock.edit("data/catch.csv", "1980,196", "1980,19x")
    stock.set(
        report__languages=["en", "ja"],
        report__species={"en": "flounder"},
        report__engine="word",
        fishery__first_month=13,
        assessment__tuning__survivors__years="2020-2022",
        assessment__tuning__trawl__years="1950-2022",
        reference_points__minimum_years="1900-2000",
        projection__management_start=2021,
    )
    shutil.rmtree(stock.folder / "text", ignore_errors=True)
    stock.say(
        "status", "{{ value.ssb }} {{ value.of_case('model1').r }} {{ ref.table.index_trwl }}"
    )
    assert_each_once(
        stock,
        *("'many'", "is -1", "index is 0", "19x", "report.species: has no text for the 'ja'"),
        *("report.engine", "first_month", "'survivors' needs 5 values", "trawl.years"),
        *("minimum_years", "start: is 2021", "no value 'ssb'", "Did you mean 'model_1'"),
        *("Did you mean 'index_trawl'", "missing from the 'ja' report"),
    )


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("stock.yaml", "weight_kg, unit: kg", "weight_kg, unit: t", "data.weight.unit"),
        ("stock.yaml", "unit: thousand}", "unit: million}", "Most years differ"),
        ("stock.yaml", "catch_at_age.csv", "lost.csv", "no such file"),
        ("stock.yaml", "  indices:", "  indexes:", "Did you mean 'indices'"),
        ("stock.yaml", "set_net: {follows", "setnet: {follows", "not under data.indices"),
        ("stock.yaml", "format: 1", "", "Write 'format: 1'"),
        ("stock.yaml", "model: vpa", "model: [", "Indent with spaces"),
        ("data/biology.csv", "1,0.136,0,0.24\n", "", "Give both the same ages"),
        ("data/catch.csv", "1969,11166", "1969,-1", "the catch is -1"),
        ("text/en/growth.md", "", "{{ value.ssb\n\nAnd {{ value.msy }}.\n\n", "Check the braces"),
        ("text/references.bib", "{", "{{", "not valid BibTeX"),
    ],
)
def test_one_fault_brings_no_others(fresh, file, old, new, message):
    fresh.edit(file, old, new)
    assert_each_once(fresh, message)


@pytest.mark.parametrize("stock", SHIPPED, ids=lambda stock: stock.stock)
def test_any_faulty_section_or_table_is_one_problem(stock, tmp_path):
    workspace = copy_of(stock, tmp_path)
    shutil.rmtree(workspace.folder / "text", ignore_errors=True)
    path = workspace.folder / "stock.yaml"
    sound, tree = path.read_text(), YAML().load(path)
    keys = [*tree, *(f"data__{key}" for key in tree["data"])]
    for key in [*keys, f"data__indices__{next(iter(tree['data']['indices']))}"]:
        workspace.set(**{key: "wrong"})
        assert_each_once(workspace, key.replace("__", "."))
        path.write_text(sound)
    for table in sorted((workspace.folder / "data").glob("*.csv")):
        table.rename(hidden := tmp_path / "hidden")
        assert_each_once(workspace, f"{table}: there is no such file")
        hidden.rename(table)


def test_a_sensitivity_case_adds_only_its_own_faults(tmp_path):
    stock = copy_of(POLLOCK, tmp_path)
    stock.set(
        reference_points__current_f_years="1900-1901",
        sensitivity__late={"changes": {"reference_points": {"biology_years": "2100"}}},
        sensitivity__odd={"changes": {"assessment": {"likelihood": "odd"}}},
    )
    assert_each_once(stock, "current_f_years", "sensitivity.late: with these", "sensitivity.odd")


def test_loading_stops_at_the_first_fault(fresh):
    fresh.edit("data/catch_at_age.csv", "4290,3902", "-4290,-3902")
    with pytest.raises(InputError, match="-4290") as raised:
        fresh.load()
    assert "-3902" not in str(raised.value)


def test_sound_jinja_is_left_alone(fresh):
    fresh.say(
        "biomass",
        "{% set last = value.ssb %}{% for y in range(2019, 2021) %}{{ last[y] }} {{ loop.index }}"
        "{{ value.ssb[y].year | years }}{% endfor %} {{ value.catch[1969] }} {{ x | default(1) }}"
        "{% if 'k' in value %}{{ value.k }}{% endif %} {{ value['ssb'].lowest.year }}"
        "{{ value.of_case('m_low').ssb.highest }} {{ value.projected('mean_ssb', 2030).lower }}"
        "<!-- {{ value.no }} --> {{ ref.table.spawning }} {{ ref.figure.projection_release }}",
    )
    assert problems_of(fresh.folder) == []


@pytest.mark.parametrize("stock", SHIPPED, ids=lambda stock: stock.stock)
def test_check_accepts_every_name_that_a_build_does(stock, tmp_path, request):
    workspace = request.getfixturevalue(stock.stock.rpartition("-")[2]).copy_to(tmp_path / "work")
    results, loaded = workspace.results(), workspace.load()
    anchors = re.findall(
        r"\{#(figure|table|equation|section)-([\w-]+) \.(?!legend)",
        workspace.report("qmd").read_text(),
    )
    names = {f"ref.{kind}.{name.replace('-', '_')}" for kind, name in anchors}
    assert len(names) > 10
    for table in ("timeseries", "reference_points", "parameters"):
        for (case, name), rows in (
            results.table(table).dropna(subset="estimate").groupby(["case", "quantity"])
        ):
            ends = [f"[{y}]" for y in (min(rows.year), max(rows.year))] if "year" in rows else [""]
            names |= {f"value.of_case('{case}').{name}{end}" for end in ends}
    projected = results.table("projection")[["quantity", "scenario"]].drop_duplicates()
    names |= {f"value.projected('{q}', 2030, scenario='{s}')" for q, s in projected.to_numpy()}
    workspace.say("supplement", "\n".join(f"{{{{ {name} }}}}" for name in sorted(names)))
    assert problems_of(workspace.folder) == []

    declared = steps_of(loaded.settings.model).value_names(loaded.settings, loaded.data)
    assert not among("misspelt", [*declared.series, *declared.single, *declared.cases])
    words = Words(results, "en")
    assert set(words.values._facts()) == set(prose_names.FACTS)
    prose = Prose(workspace.folder, words, None, set())
    prose.begin_pass(None)
    assert set(prose._environment.globals) - set(sandbox().globals) == set(prose_names.GLOBALS)
    assert set(prose._environment.filters) - set(sandbox().filters) == set(prose_names.FILTERS)
