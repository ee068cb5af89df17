# The two-page summary for stakeholders.
sheet:
  title: "Summary: {{ t('front.page_title') }}"
  heading: >-
    {{ report.species | text | opening }}, {{ report.stock | text }}: summary of the FY{{ facts.year }} assessment
  status_heading: State of the stock
  outlook_heading: Outlook
  history: >-
    This stock was assessed by {{ method }}. In {{ facts.last_year }} the catch was
    {{ value.catch }} and the biomass {{ value.biomass }}
    {%- if managed == "ssb" %}, of which {{ value.ssb }} was spawning biomass (SB){% endif %}.
  rule: >-
    The {{ t("term.proposed") }} harvest control rule aims to bring {{ t("term.managed") }} to a target of
    {{ value.b_target }}. From {{ facts.management_start }}, it fishes at Fmsy times a coefficient β.
    Below the limit of {{ value.b_limit }} it fishes less
    {%- if value.b_ban %}, and below {{ value.b_ban }} not at all{% endif %}.
    {{ t("alternatives.caveat", name=facts.advice.scenario) }}
  outlook: >-
    {% set chance = value.projected("p_target", value.target_year) %}
    {{ t("projection.opening", scenario=facts.advice.scenario) }} probability that {{ t("term.managed") }}
    exceeds the target in {{ value.target_year }} is {{ chance }} under {{ facts.advice.rule | rule }}, and
    {{ value.projected("p_target", value.target_year, "f_current") }} if fishing goes on as now.
    {% if not facts.advice.criteria[facts.advice.rule] | map(attribute="met") | min | default(true) %}That rule does not meet the
    stock’s risk criteria.{% endif %}
    {% if facts.advice.abc is not none %}The acceptable biological catch (ABC) for {{ facts.management_start }}
    is {{ value.abc }}.
    {% elif not settings.harvest_rule.adopted %}No rule has been adopted, so the catches below are not an
    acceptable biological catch (ABC).{% else %}No acceptable biological catch (ABC) is given.{% endif %}
  closing: >-
    The full report gives the data and methods{% if results.warnings %}, and lists
    {{ results.warnings | length | spelt }} point{% if results.warnings | length > 1 %}s{% endif %}
    to bear in mind when using these results{% endif %}.
  link: Summary
  workbook: Tables
table:
  outlook:
    caption: >-
      The outlook under each rule{% if several_scenarios %}, with {{ t.scenario(facts.advice.scenario) }}{% endif %}.
    note: Bold marks the rule described above.
