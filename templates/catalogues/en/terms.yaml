# Every entry is a Jinja template. Keys under unit and phrase are sizes in stored units.
locale: en_GB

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
  heading: "{{ text | opening }}"
  years: "{{ first }}{% if last != first %}–{{ last }}{% endif %}"
  age: "{{ age }}{% if plus %}+{% endif %}"
  range: "{{ low }}–{{ high }}"
  estimate: "{{ v }}{% if v.lower is not none %} ({{ v.lower }} to {{ v.upper }}){% endif %}"
  scenario: "the {{ name }} scenario"
  part: "{{ 'abcdefghijklmnopqrstuvwxyz'[number % 26] }}) {{ text | opening }}"
  caption: "**{{ number }}.** {{ caption }}"

# As they stand inside a sentence.
term:
  biomass: biomass
  ssb: SB
  catch: catch
  recruits: recruitment
  numbers: abundance
  f: F
  mean: mean {{ of }}
  median: median {{ of }}
  managed: "{{ t('term.' ~ managed) }}"
  managed_in_full: "{% if managed == 'ssb' %}spawning biomass (SB){% else %}biomass{% endif %}"
  b: "{% if managed == 'ssb' %}SB{% else %}B{% endif %}"
  current_f: F{{ facts.last_year + 1 }}
  proposed: "{% if not settings.harvest_rule.adopted %}proposed {% endif %}"
  side: "{% if a > b %}above{% elif a < b %}below{% else %}at{% endif %}"
  rising: rising
  stable: stable
  falling: falling

symbol:
  b_msy: "{{ t('term.b') }}msy"
  b_target: "{{ t('term.b') }}target"
  b_limit: "{{ t('term.b') }}limit"
  b_ban: "{{ t('term.b') }}ban"
  b_bmsy: "{{ t('term.b') }}/{{ t('term.b') }}msy"
  f_fmsy: F/Fmsy
  msy: MSY
  f_msy: Fmsy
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
  base: Base case
  untuned: Without tuning
  m_low: M − {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
  m_high: M + {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
