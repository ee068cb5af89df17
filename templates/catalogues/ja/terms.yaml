# Every entry is a Jinja template. Keys under unit and phrase are sizes in stored units.
# A space beside a Japanese character is dropped, so break lines there. \u00a0 and \u3000 are kept.
# Ranges take the wave dash, U+301C, which unlike the full-width tilde never starts a line.
locale: ja_JP
interval: "{}〜{}"

unit:
  # No 万トン here: beside a panel in 千トン, it would make the larger quantity look the smaller.
  mass: {1: トン, 1000: 千トン, 1000000: 百万トン}
  count: {1: 尾, 1000: 千尾, 1000000: 百万尾, 100000000: 億尾}
  per_mass: {1000: 尾/kg}
  percent: {1: "%"}
  probability: {0.01: "%"}
  plain: {1: ""}

phrase:
  mass: {1: "{}トン", 10000: "{}万トン"}
  count: {1: "{}尾", 10000: "{}万尾", 100000000: "{}億尾"}
  per_mass: {1000: "{}尾/kg"}
  percent: {1: "{}%"}
  probability: {0.01: "{}%"}
  plain: {1: "{}"}

format:
  with_unit: "{{ name }}（{{ unit }}）"
  count: "{{ n | number }}"
  heading: "{{ text }}"
  years: "{{ first }}{% if last != first %}〜{{ last }}{% endif %}年{% if settings.fishery.first_month > 1 %}漁期{% endif %}"
  fiscal_year: >-
    {% if year > 2019 %}令和{{ year - 2018 }}（{{ year }}）{% elif year == 2019 %}令和元（{{ year }}）
    {% elif year > 1989 %}平成{{ year - 1988 }}（{{ year }}）{% else %}{{ year }}{% endif %}年度
  age: "{{ age }}{% if plus %}+{% endif %}"
  range: "{{ low }}〜{{ high }}"
  estimate: "{{ v }}{% if v.lower is not none and v.upper > v.lower %}（{{ t.formats.interval(v.lower, v.upper, v.quantity) }}）{% endif %}"
  bracketed: "{{ estimate }}{% if low != high %} ({{ low }}–{{ high }}){% endif %}"
  of_case: >-
    {% if case == "lambda_zero" %}ペナルティなしの場合の
    {% elif case != "base" and facts.get("cases", facts.base_cases) | length > 1 %}{{ case | case }}の{% endif %}
  lambda: "λ = {{ {'lambda_zero': 0, 'lambda_high': 0.999}.get(case, facts.ridge.weight) | exact }}"
  link: >-
    {% if link.ages %}{{ link.ages | replace("-", "〜") }}歳の{% endif %}{{ t("label." ~ link.follows) }}
    {% if link.timing %}（{% if link.get("before_fishing") %}自然死亡のみで{% endif %}{{ link.timing | exact }}年経過後）{% endif %}
  constant_catch: "{{ tonnes | amount('catch') }}で{{ constant_catch.years }}年間一定"
  plain_rule: 漁獲管理規則のみ
  prior: "{{ median | exact }} ({{ sd | exact }})"
  scenario: "{% if name == 'base' %}基本シナリオ{% else %}シナリオ{{ name }}{% endif %}"
  part: "{{ 'abcdefghijklmnopqrstuvwxyz'[number % 26] }}）{{ text }}"
  continued: "{{ number }}（続き）"
  caption: "**{{ number }}.**\u3000{{ caption }}"

# As they stand inside a sentence.
term:
  biomass: 資源量
  ssb: 親魚量
  catch: 漁獲量
  recruits: 加入量
  numbers: 資源尾数
  f: F
  b_bmsy: "{{ t('symbol.b_bmsy') }}"
  f_fmsy: F/Fmsy
  mean: "{{ of }}の平均値"
  median: "{{ of }}の中央値"
  managed: "{{ t('term.' ~ managed) }}"
  managed_in_full: "{% if managed == 'ssb' %}親魚量（SB）{% else %}資源量{% endif %}"
  b: "{% if managed == 'ssb' %}SB{% else %}B{% endif %}"
  current_f: F{{ facts.current_f_year }}
  proposed: "{% if not settings.harvest_rule.adopted %}案{% endif %}"
  # Follows its object. With joining=true, another clause follows it.
  side: >-
    {% if a == b %}と等し{% if joining | default(false) %}く{% else %}い{% endif %}
    {% else %}を{% if a > b %}上{% else %}下{% endif %}回{% if joining | default(false) %}り{% else %}る{% endif %}{% endif %}
  level: "{{ t.interval }}%{% if facts.get('interval_kind') == 'credible' %}信用{% else %}信頼{% endif %}"
  rising: 増加
  stable: 横ばい
  falling: 減少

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
  spr_pct_msy: "%SPR（Fmsy）"
  exploitation_pct_msy: Umsy
  ssb: SB{{ facts.last_year }}
  biomass: B{{ facts.last_year }}
  f: F{{ facts.last_year }}
  f_at_age: 年齢別F{{ facts.last_year }}
  exploitation_pct: U{{ facts.last_year }}
  spr_pct: "%SPR"

rule:
  beta: "{% if not short %}β\u00a0=\u00a0{% endif %}{{ amount }}"
  f_current: "{% if not short %}現状の漁獲圧（{% endif %}{{ t('term.current_f') }}{% if not short %}）{% endif %}"

curve: {hockey_stick: ホッケー・スティック型, beverton_holt: ベバートン・ホルト型, ricker: リッカー型}
loss: {least_squares: 最小二乗法, least_absolute: 最小絶対値法}
autocorrelation: {none: なし, outer: 二段階, inner: 同時}

case:
  model: 本モデル
  base: ベースケース
  untuned: チューニングなし
  without: "{{ index }}を除外"
  lambda_zero: λ = 0
  lambda_high: λ = 0.999
  m_low: M − {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
  m_high: M + {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%

month: {1: 1月, 2: 2月, 3: 3月, 4: 4月, 5: 5月, 6: 6月, 7: 7月, 8: 8月, 9: 9月, 10: 10月, 11: 11月, 12: 12月}

parameter:
  m: m
  k: K
  n: n
  r: r
  sigma_b: 資源量のσ
  sigma_f: Fのσ
  sigma_c: 漁獲量のσ
  q: "{{ index }}のq"
  sigma: "{% if index is defined %}{{ index }}のσ{% else %}σ（観測誤差）{% endif %}"
  bk_fraction: B{{ facts.first_year }}/K
  season_2: Fの比（第2/第1四半期）
  season_3: Fの比（第3/第1四半期）
  season_4: Fの比（第4/第1四半期）
  b_msy_deterministic: 決定論的Bmsy
  f_msy_deterministic: 決定論的Fmsy
  msy_deterministic: 決定論的MSY
  b_msy_stochastic: 確率論的Bmsy
  f_msy_stochastic: 確率論的Fmsy
  msy_stochastic: 確率論的MSY
