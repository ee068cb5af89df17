# The comparison with the assessments of earlier years.
heading:
  earlier: Comparison with earlier assessments
earlier:
  assessment: Assessment
  last_year: Its last year
  then: Then
  now: Now
  change: Change (%)
  text: >-
    {% set fiscal_year, year = facts.earlier[-1].assessment, facts.earlier[-1].last_year %}
    {% set then, now = value.of_case("fy" ~ fiscal_year)[managed][year], value[managed][year] %}
    {% set change = 100 * (now / then - 1) %}
    The FY{{ fiscal_year }} assessment put {{ t("term.managed") }} in {{ year }} at {{ then }}. It is now
    estimated at {{ now }}, which is {% if change | abs < 0.05 %}the same
    {% else %}{{ change | abs | number(1) }}% {{ "higher" if change > 0 else "lower" }}{% endif %}
    ({{ ref.figure.earlier }}, {{ ref.table.earlier }}).
figure:
  earlier:
    caption: This assessment and earlier ones. A dot marks the last year of each.
    alt: The estimates by year from this assessment and from those of earlier fiscal years.
table:
  earlier:
    caption: How the estimates for the last year of each earlier assessment have been revised.
