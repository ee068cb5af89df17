"""What authors can write, and what happens to their mistakes."""

import re

import pytest
from PIL import Image
from workspace import text_of

from reporting import InputError
from reporting.documents.draft import for_print

MISTAKES = {
    "{{ value.sbb }}": "there is no value 'sbb'. Did you mean 'ssb'?",
    "{{ value.ssb[1900] }}": "from 1986 to 2021",
    "{{ value.projected('mean_ssb', 2033, 'beta=0.85') }}": "no rule 'beta=0.85'",
    "{{ ref.figure.koby }}": "no figure 'koby'. Did you mean 'kobe'?",
    "{{ ref.kobe }}": "is not a kind of reference",
    "{{ ref.figure }}": "Complete the name",
    "{{ ssb }}": "'ssb' is undefined",
    "{{ value.ssb": "unexpected end",
    "{{ value.ssb.__class__.__mro__ }}": "unsafe",
    "{% include 'text/en/growth.md' %}": "cannot include",
    "[@kiso1981]": "no entry 'kiso1981'. Did you mean 'kiso1980'?",
    "![](../../../../outside.png)": "is outside",
    "![](https://example.org/a.png)": "must be a PNG, JPEG or SVG file",
    "[here](javascript:void)": "must start with https://",
    "$x_{親魚}$": "Japanese cannot be drawn",
    "$\\nosuch{x}$": "not valid LaTeX",
    "{{ figure('map', 'stock.yaml', 'A map.', 'A map.') }}": "must be a PNG, JPEG or SVG file",
    "{{ figure('map', 'map.png') }}": "'caption' and 'alt'",
    "{{ table('catch', 'data/catch.csv', 'Again.') }}": "already a table named 'catch'",
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_is_reported_with_its_file_and_line(built, mistake):
    built.say("distribution", f"First line.\n\nThen {mistake}\n")
    with pytest.raises(InputError) as raised:
        built.write()
    assert "text/en/distribution.md, line 3: " in str(raised.value)
    assert MISTAKES[mistake] in str(raised.value)


def test_a_misnamed_file_is_not_dropped_silently(built):
    built.say("coments", "Lost?")
    with pytest.raises(InputError, match=r"coments.md: .* Did you mean 'comments'\?"):
        built.write()


def test_numbers_figures_tables_and_references(built):
    Image.new("RGB", (60, 40), "teal").save(built.folder / "text" / "地図 1.png")
    built.say(
        "distribution",
        "SB was {{ value.ssb[2019] }} in 2019 ({{ ref.figure.map }}, {{ ref.figure.growth }}),\n"
        "and {{ value.projected('mean_catch', 2023) }} may be caught.[^1] <!-- private -->\n\n"
        "[^1]: See {{ ref.section.projections }}.\n\n"
        '{{ figure("map", "text/地図 1.png", caption="Range of *Pagrus*, after @kiso1980, at "'
        ' ~ value.msy, alt="A \\"teal\\" sea", width_cm=6) }}\n',
    )
    page = built.write()
    text = text_of(page)
    assert "SB was 12,400 t in 2019 (Fig. 2-1, Fig. 2-2), and 3,050 t may be caught." in text
    assert "Fig. 2-1. Range of Pagrus, after Kiso (1980), at 6,720 t" in text
    assert "Table 2-1. Spawning season by area." in text
    assert "See Appendix 4." in text
    assert "private" not in text
    assert re.search(r'<img[^>]*data:image/png[^>]*alt="A &quot;teal&quot; sea"', page)


def test_markup_in_prose_and_data_stays_text(built):
    hostile = "<script>alert(1)</script> *x* `y` $z$ @w [a](b) {{< env HOME >}} &amp; \\"
    built.set(
        report__species=hostile,
        report__credit=hostile,
        report__data_sets=[{"name": "```", "source": hostile}],
    )
    built.say(
        "comments",
        "---\ntitle: taken\n---\n\n<script>alert(2)</script> `<b>`{=html} [x]{onclick=a} "
        "[y](https://example.org){onclick=b}\n\n"
        "```{=html}\n<script>alert(3)</script>\n```\n\n```{python}\nprint(1)\n```\n\n"
        '::: {.flow}\n\n{{ "{{< env HOME >}}" }}',
    )
    page = for_print(built.write())  # without the draft's own script
    qmd = built.report("qmd").read_text()
    assert not re.search(r"<script|<b>|<[^>]*onclick", page)
    assert not re.search(r"\{\\?\{\\?<|^```\{python", qmd, re.M)
    assert text_of(page).count(hostile) == 4  # page title, heading, notice and table
    assert "<script>alert(2)</script>" in text_of(page)
    assert "7. References" in text_of(page)


def test_an_empty_section_is_left_out_and_the_numbering_closes_up(built):
    for slot in ("distribution", "comments"):
        (built.folder / "text" / "en" / f"{slot}.md").unlink()
    built.set(report__data_sets=None)
    text = text_of(built.write())
    for present in ("1. Ecology", "(1) Age and growth", "Fig. 3-10. Kobe plot", "5. References"):
        assert present in text
    for absent in ("Data sets", "Distribution and migration", "Additional comments"):
        assert absent not in text
