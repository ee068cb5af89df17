# What the working paper adds to the FRA-style report.
running_number:
  summary:
    heading: "{{ title }}"
    reference: the Summary
    figure: "Figure\u00a0{{ number }}"
    table: "Table\u00a0{{ number }}"
  chapter:
    heading: "{{ number }}. {{ title }}"
    reference: "Section\u00a0{{ number }}"
    figure: "Figure\u00a0{{ number }}"
    table: "Table\u00a0{{ number }}"
  appendix:
    heading: Appendix {{ number }}. {{ title }}
    reference: "Appendix\u00a0{{ number }}"
    figure: "Appendix Figure\u00a0{{ number }}"
    table: "Appendix Table\u00a0{{ number }}"
  section:
    heading: "{{ 'A' if chapter.style == 'appendix' else '' }}{{ chapter.number }}.{{ number }} {{ title }}"
    reference: "{{ within }}.{{ number }}"

heading:
  introduction: Introduction
  input_data: Input data
  results: Assessment results
  projection: Projection
  details: Further results
  catch_multiples: Constant catches

quadrant: {green: Green, yellow: Yellow, orange: Orange, red: Red}

rule:
  catch: "{{ amount | float | exact }}{% if not short %}\u00a0×\u00a0recent catch{% endif %}"

label:
  catch_multiple: Multiple

kobe_risk:
  text: >-
    {% set year = value.target_year %}
    {{ ref.table.kobe_risk }} gives the probability that the stock is in each quadrant of the Kobe plot
    {% if t.catch_multiples %}
    under constant catches from {{ facts.management_start }}, and {{ ref.figure.catch_multiples }} its median biomass.
    {{ t("kobe_risk.summary") }}
    {% set short = value.projected("p_short", year, t.catch_multiples[0]) %}
    {% if short >= 0.005 %}A stock that cannot supply the catch gives what it has. Under the largest catch, that happens in
    {{ year }} in {{ short }} of the runs.{% endif %}
    {% else %}
    under the harvest control rule of {{ ref.section.projections }}
    {%- if several_scenarios %}, with {{ t.scenario(facts.advice.scenario) }}{% endif %}. With {{ facts.advice.rule | rule }}, the
    probability of the green quadrant in {{ year }} is {{ value.projected("p_green", year) }} and that of the red one
    {{ value.projected("p_red", year) }}.
    {% endif %}
  summary: >-
    {% set year, rules = value.target_year, t.catch_multiples %}
    {% set found = namespace(rule=none) %}
    {% for one in rules | reverse if value.projected("p_green", year, one) >= 0.5 %}{% set found.rule = one %}{% endfor %}
    The recent catch, the mean of {{ t("posterior.period") }}, is {{ value.recent_catch }}.
    {% if "catch=1.0" in rules %}If it is taken every year, the stock is in the green quadrant in {{ year }} with a probability of
    {{ value.projected("p_green", year, "catch=1.0") }}, and in the red one with {{ value.projected("p_red", year, "catch=1.0") }}.{% endif %}
    {% if not found.rule %}None of the multiples tried gives at least an even chance of the green quadrant in {{ year }}.
    {% elif found.rule == "catch=0.0" %}Of the multiples tried, only a closure gives at least an even chance of the green quadrant in {{ year }}
    ({{ value.projected("p_green", year, found.rule) }}).
    {% else %}The largest multiple tried that gives at least an even chance of the green quadrant in {{ year }} is
    {{ t.rule(found.rule, true) }} ({{ value.projected("p_green", year, found.rule) }}).{% endif %}

figure:
  catch_multiples:
    caption: Median biomass under constant catches from {{ facts.management_start }}.
    alt: Past biomass, and one projected line for each multiple of the recent catch.
  catch_multiples_by_case:
    caption: Median biomass under constant catches, in each case that converged.
    alt: For each case, recent biomass and one projected line for each multiple of the recent catch.

table:
  kobe_risk:
    caption: >-
      Probability of each Kobe quadrant
      {% if t.catch_multiples %}at multiples of the recent catch.{% else %}under each β.{% endif %}
    note: >-
      {% set b = t("symbol.b_bmsy") %}
      Green: {{ b }} ≥ 1 and F/Fmsy ≤ 1. Yellow: {{ b }} < 1 and F/Fmsy ≤ 1. Orange: {{ b }} ≥ 1 and F/Fmsy > 1.
      Red: {{ b }} < 1 and F/Fmsy > 1. The four sum to one before rounding.
