# Every entry is a Jinja template. Keys under unit and phrase are sizes in stored units.
locale: en_GB
interval: "{}–{}"

unit:
  mass: {1: t, 1000: thousand t, 1000000: million t}
  count: {1: fish, 1000: thousands, 1000000: millions, 1000000000: billions}
  per_mass: {1000: fish per kg}
  percent: {1: "%"}
  probability: {0.01: "%"}
  plain: {1: ""}

phrase:
  mass: {1: "{} t"}
  count: {1: "{}", 1000000: "{} million", 1000000000: "{} billion"}
  per_mass: {1000: "{} fish per kg"}
  percent: {1: "{}%"}
  probability: {0.01: "{}%"}
  plain: {1: "{}"}

format:
  with_unit: "{{ name }} ({{ unit }})"
  count: "{{ (['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'][n]) if n < 10 else n | number }}"
  heading: "{{ text | opening }}"
  years: "{{ first }}{% if last != first %}–{{ last }}{% endif %}"
  fiscal_year: FY{{ year }}
  age: "{{ age }}{% if plus %}+{% endif %}"
  range: "{{ low }}–{{ high }}"
  estimate: "{{ v }}{% if v.lower is not none and v.upper > v.lower %} ({{ t.formats.interval(v.lower, v.upper, v.quantity) }}){% endif %}"
  bracketed: "{{ estimate }}{% if low != high %} ({{ low }}–{{ high }}){% endif %}"
  of_case: >-
    {% if case == "lambda_zero" %}without the penalty
    {% elif case != "base" and facts.get("cases", facts.base_cases) | length > 1 %}of {{ case | case }}{% endif %}
  lambda: "λ = {{ {'lambda_zero': 0, 'lambda_high': 0.999}.get(case, facts.ridge.weight) | exact }}"
  link: >-
    {{ t("label." ~ link.follows) }}
    {% if link.ages %} at {% if "-" in link.ages %}ages{% else %}age{% endif %} {{ link.ages | replace("-", "–") }}{% endif %}
    {% if link.timing %}, after {{ link.timing | exact }} year{% if link.get("before_fishing") %} of M alone{% endif %}{% endif %}
  constant_catch: "{{ tonnes | amount('catch') }} for {{ constant_catch.years }} year{% if constant_catch.years > 1 %}s{% endif %}"
  plain_rule: the rule alone
  prior: "{{ median | exact }} ({{ sd | exact }})"
  scenario: "the {{ name }} scenario"
  part: "{{ 'abcdefghijklmnopqrstuvwxyz'[number % 26] }}) {{ text | opening }}"
  continued: "{{ number }} (continued)"
  caption: "**{{ number }}.** {{ caption }}"

# As they stand inside a sentence.
term:
  biomass: biomass
  ssb: SB
  catch: catch
  recruits: recruitment
  numbers: abundance
  f: F
  b_bmsy: "{{ t('symbol.b_bmsy') }}"
  f_fmsy: F/Fmsy
  mean: mean {{ of }}
  median: median {{ of }}
  managed: "{{ t('term.' ~ managed) }}"
  managed_in_full: "{% if managed == 'ssb' %}spawning biomass (SB){% else %}biomass{% endif %}"
  b: "{% if managed == 'ssb' %}SB{% else %}B{% endif %}"
  current_f: F{{ facts.current_f_year }}
  proposed: "{% if not settings.harvest_rule.adopted %}proposed {% endif %}"
  side: "{% if a > b %}above{% elif a < b %}below{% else %}at{% endif %}"
  level: "{{ t.interval }}% {{ facts.get('interval_kind', 'confidence') }}"
  rising: rising
  stable: stable
  falling: falling

symbol:
  b_msy: "{{ t('term.b') }}msy"
  b_target: "{{ t('term.b') }}target"
  b_limit: "{{ t('term.b') }}limit"
  b_ban: "{{ t('term.b') }}ban"
  b_min: "{{ t('term.b') }}min"
  b_bmsy: "{{ t('term.b') }}/{{ t('term.b') }}msy"
  f_fmsy: F/Fmsy
  msy: MSY
  f_msy: Fmsy
  f_msy_to_current: Fmsy/{{ t("term.current_f") }}
  spr_pct_msy: "%SPR at Fmsy"
  exploitation_pct_msy: Umsy
  ssb: SB{{ facts.last_year }}
  biomass: B{{ facts.last_year }}
  f: F{{ facts.last_year }}
  f_at_age: F{{ facts.last_year }} at age
  exploitation_pct: U{{ facts.last_year }}
  spr_pct: "%SPR"

rule:
  beta: "{% if not short %}β\u00a0=\u00a0{% endif %}{{ amount }}"
  f_current: "{% if not short %}current F ({% endif %}{{ t('term.current_f') }}{% if not short %}){% endif %}"

curve: {hockey_stick: hockey-stick, beverton_holt: Beverton-Holt, ricker: Ricker}
loss: {least_squares: least squares, least_absolute: least absolute}
autocorrelation: {none: none, outer: outer, inner: inner}

case:
  model: the model
  base: Base case
  untuned: Without tuning
  without: Without the {{ index }}
  lambda_zero: λ = 0
  lambda_high: λ = 0.999
  m_low: M − {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
  m_high: M + {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%

month:
  {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September,
   10: October, 11: November, 12: December}

parameter:
  m: m
  k: K
  n: n
  r: r
  sigma_b: σ of biomass
  sigma_f: σ of F
  sigma_c: σ of catch
  q: q of {{ index }}
  sigma: σ{% if index is defined %} of {{ index }}{% else %} (observation){% endif %}
  bk_fraction: B{{ facts.first_year }}/K
  season_2: F in quarter 2 over 1
  season_3: F in quarter 3 over 1
  season_4: F in quarter 4 over 1
  b_msy_deterministic: Deterministic Bmsy
  f_msy_deterministic: Deterministic Fmsy
  msy_deterministic: Deterministic MSY
  b_msy_stochastic: Stochastic Bmsy
  f_msy_stochastic: Stochastic Fmsy
  msy_stochastic: Stochastic MSY
