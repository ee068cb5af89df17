# The Bayesian state-space surplus production model.
bsspm:
  one_line: >-
    ベイズ型状態空間余剰生産モデル{% if facts.base_cases | length > 1 %}（{{ facts.base_cases | length }}通りのベースケースを統合）{% endif %}
  summary: >-
    {{ facts.last_year | years }}の資源量の中央値は{{ value.biomass }}（{{ t("term.level") }}区間は{{ value.biomass.lower }}〜{{ value.biomass.upper }}）、
    漁獲係数は{{ t("format.estimate", v=value.f) }}であった。以下、推定値に続く括弧内は{{ t("term.level") }}区間を示す。
    {% for warning in results.warnings if warning.code == "not_converged" and warning.base %}
    **{{ t("warning.not_converged", **warning) }}**
    {% endfor %}
  overview: >-
    {% set base = facts.base_cases %}
    {% set others = facts.cases | reject("in", base) | list %}
    資源評価には、ベイズ型状態空間余剰生産モデルを用いた。入力データは、{{ (facts.first_year ~ "-" ~ facts.last_year) | years }}の漁獲量と
    資源量指標値である（{{ ref.table.cases }}）。結果は、
    {% if base | length > 1 %}ベースケース（{{ base | map("case") | listed }}）から同数ずつ集めた{% elif others %}{{ base[0] | case }}の{% endif %}
    事後標本{{ facts.runs.draws | number }}組の中央値と{{ t("term.level") }}区間で示す。
    {% if others %}{{ others | map("case") | listed }}は比較のためにのみ示す。{% endif %}
    計算式を{{ ref.section.methods }}に示す。
  biomass: >-
    資源量は、{{ t("story", series=value.biomass.all) }}（{{ ref.figure.trajectories }}、{{ ref.table.estimates_base }}）。
    漁獲係数（F）は、{{ t("story", series=value.f.all, rate=true) }}。
  production: >-
    MSYは{{ t("format.estimate", v=value.msy) }}、Fmsyは{{ t("format.estimate", v=value.f_msy) }}である。Bmsyは
    {{ t("format.estimate", v=value.b_msy) }}で、環境収容力の{{ value.bmsy_k }}倍に当たる
    （{{ ref.figure.production }}、{{ ref.table.posterior_levels_base }}）。{{ t("posterior.period") }}の平均は、B/Bmsyが
    {{ t("format.estimate", v=value.recent_b_bmsy) }}、F/Fmsyが{{ t("format.estimate", v=value.recent_f_fmsy) }}であった。
  spread: >-
    {% set found = namespace(all=[]) %}
    {% for case in facts.cases if facts.sampling[case].converged %}
    {% set found.all = found.all + [(value.of_case(case)[quantity], case)] %}{% endfor %}
    {% set low, high = found.all | min, found.all | max %}
    {{ low[0] }}（{{ low[1] | case }}）〜{{ high[0] }}（{{ high[1] | case }}）
  cases: >-
    各ケースを{{ ref.figure.trajectories_by_case }}と{{ ref.table.by_case }}で比較する。
    {% if facts.sampling.values() | selectattr("converged") | list | length > 1 %}
    収束したケースでは、{{ facts.last_year | years }}の資源量の中央値は{{ t("bsspm.spread", quantity="biomass") }}、
    B/Bmsyは{{ t("bsspm.spread", quantity="b_bmsy") }}、F/Fmsyは{{ t("bsspm.spread", quantity="f_fmsy") }}の範囲にあった。{% endif %}
  quadrants: >-
    {{ facts.last_year | years }}の資源が赤の領域にある確率は{{ value.p_red }}、黄は{{ value.p_yellow }}、橙は{{ value.p_orange }}、
    緑は{{ value.p_green }}である（{{ ref.figure.kobe_draws }}）。{{ t("posterior.period") }}の平均が赤の領域にある確率は{{ value.p_red_recent }}である。
  state: >-
    $P_t$は、環境収容力$K$に対する資源量$B_t$の比である。内的自然増加率$r$と形状パラメータ$s$のPella-Tomlinson型の曲線に従って増加し、
    漁獲量$C_t$だけ減少する。初年の値$P_1$はパラメータである。角括弧内の値は0.001を下限とした。
  observation: >-
    指標値$i$は、漁具能率$q$と指数$b_i$で資源量に従う。$b_i$は固定値か、指標値に共通の値$b$である。観測誤差の分散は、重み$w_i$で互いに結び付けた。
    $q$をランダムウォークとする場合は、その対数が毎年、分散$\tau_q^2$の正規分布に従って変化し、事前分布は初年の値に与える。
  points: 漁獲係数は$F_t = C_t / B_t$である。管理基準値は事後標本ごとに計算した。
  priors: >-
    {% if facts.cases | length > 1 %}各ケースの{% endif %}指標値と事前分布を{{ ref.table.cases }}に示す。
  sampling: >-
    事後分布は、NUTS法により{{ settings.sampling.chains }}本の連鎖で求めた。すべてのパラメータと各年の資源量について、順位正規化したRhat[@gelman1992]が
    {{ settings.sampling.r_hat_below | exact }}未満、有効標本数が{{ settings.sampling.least_ess | number }}以上で、発散した遷移が
    {{ (100 * settings.sampling.divergent_below) | exact }}%未満の場合に収束とした。満たさない場合は、長さを倍にし刻み幅を小さくして、2回まで計算し直した。
  prior: >-
    {% for family, n in prior.items() %}{% if family == "fixed" %}{{ n | exact }}{% else -%}
    {{ {"uniform": "U", "log_uniform": "LU", "lognormal": "LN", "inverse_gamma": "IG"}[family] }}({{ "%.10g,\u00a0%.10g" | format(*n) }})
    {%- endif %}{% endfor %}
  use: >-
    q {% if "fixed" in use.q %}={% else %}~{% endif %} {{ t("bsspm.prior", prior=use.q) }}
    {%- if use.random_walk %}、ランダムウォーク{% endif %}
    {%- if use.exponent is defined %}、b = {{ use.exponent | exact }}{% endif %}
    {%- if use.weight != 1 %}、w = {{ use.weight | exact }}{% endif %}
    {%- if use.years is defined %}、{{ use.years | years }}{% endif %}
  convergence: >-
    {% set runs = facts.sampling.values() | list %}
    {% set failed = results.warnings | selectattr("code", "eq", "not_converged") | map(attribute="case") | list %}
    {% if failed %}**{{ failed | map("case") | listed }}は収束しなかった**
    {% elif runs | length > 1 %}すべてのケースが収束した{% else %}連鎖は収束した{% endif %}（{{ ref.table.convergence }}）。
    Rhatの最大値は{{ runs | map(attribute="r_hat") | max | number(3) }}、有効標本数の最小値は{{ runs | map(attribute="ess") | min | number }}であった。
    事前分布と事後分布の比較は、{{ ref.figure["posteriors_" ~ facts.cases[0]] }}以降に示す。
  residuals: >-
    {% set rows = results.table("checks", check="mean_error", case=facts.base_cases[0]).set_index("subject")["value"].drop("fit") %}
    指標値の平均誤差は、観測値と予測値の対数の差の絶対値の平均である（{{ ref.table.mean_errors }}）。
    {% if rows | length > 1 %}{{ facts.base_cases[0] | case }}では、{{ t.index(rows.idxmin()) }}で最も小さく、{{ t.index(rows.idxmax()) }}で最も大きかった。{% endif %}
    年ごとの残差を{{ ref.figure["standardised_residuals_" ~ facts.base_cases[0]] }}に示す。
  retrospective: >-
    {% set rows = results.table("mohn", quantity="biomass").set_index("case")["rho"] %}
    {% set worst = rows.abs().idxmax() %}
    レトロスペクティブ解析では、最近年のデータを除き、短い連鎖でモデルを当てはめ直した。Mohnのρ[@mohn1999]は、各解析の最終年の中央値と
    同じ年の今回の中央値との相対差の平均である（{{ ref.table.mohn }}）。資源量のρは
    {% if rows | length > 1 %}{{ worst | case }}で最も0から離れ、{% endif %}{{ rows[worst] | number(2) }}であった（{{ ref.figure["retrospective_" ~ worst] }}）。
  unconverged: >-
    {% if subject != "base" and not facts.sampling[subject].converged %}**このケースは収束しておらず、数値は信頼できない。**{% endif %}
  levels: 各水準は事後標本ごとに求め、その中央値を示した。
  projection: >-
    {{ facts.runs.projection | number }}回の試行のそれぞれで、事後標本の1組を{{ ref.equation.state }}により新たな過程誤差を与えて{{ facts.last_year | years }}から進め、
    その標本の管理基準値で評価した。どの漁獲方策にも同じ誤差を与えた。
    {% if facts.management_start > facts.last_year + 1 %}管理の開始までは、Fを{{ facts.last_year | years }}の値とした。{% endif %}
  rule: >-
    漁獲管理規則のもとでは、各試行の真の資源量と管理基準値から漁獲量を定めた。将来の資源評価の誤差は考慮していないため、リスクは過小に評価される。

heading:
  cases: ケースの比較
  cases_and_priors: ケース、事前分布およびサンプリング
  posterior_tables: 管理基準値とパラメータ
  posteriors: 事前分布と事後分布
  standardised_residuals: 残差
  retrospective: レトロスペクティブ解析

flow:
  bsspm: "**ベイズ型状態空間余剰生産モデル**（{{ ref.section.methods }}）"
  pool: "{% if facts.base_cases | length > 1 %}ベースケースを統合した{% endif %}事後標本"

warning:
  not_converged: >-
    {{ case | case }}の連鎖は収束しなかった。{% if base %}このベースケースは、統合した結果と将来予測から除いた。{% endif %}

role: {base: ベース, sensitivity: 感度分析}

parameter:
  shape: 形状パラメータs
  p1: 初年のB/K
  b: 指数b
  sigma2: σ²
  tau2: τ²
  tau: τ（過程誤差）
  walk: "{{ index }}のqの変化の標準偏差"
  walk2: "{% if index %}{{ index }}の{% endif %}qの変化の分散"
  drift: "{{ index }}のq（{{ year | years }}）"

posterior:
  period: "{{ range(facts.last_year - settings.reference_points.recent_years + 1, facts.last_year + 1) | years }}"
  mean: 平均値
  median: 中央値
  lower: "{{ t.interval }}%区間の下限"
  upper: "{{ t.interval }}%区間の上限"
  catch: "{{ year | years }}の漁獲量"
  recent_catch: "{{ t('posterior.period') }}の平均漁獲量"
  f: "{{ year | years }}のF"
  recent_f: "{{ t('posterior.period') }}の平均F"
  f_msy: Fmsy
  f_fmsy: "{{ year | years }}のF/Fmsy"
  recent_f_fmsy: "{{ t('posterior.period') }}の平均F/Fmsy"
  msy: MSY
  k: K
  biomass: "{{ year | years }}の資源量"
  recent_biomass: "{{ t('posterior.period') }}の平均資源量"
  b_msy: Bmsy
  bmsy_k: Bmsy/K
  b_k: "{{ year | years }}のB/K"
  recent_b_k: "{{ t('posterior.period') }}の平均B/K"
  b_bmsy: "{{ year | years }}のB/Bmsy"
  recent_b_bmsy: "{{ t('posterior.period') }}の平均B/Bmsy"
  draws: 標本数
  r_hat: Rhatの最大値
  ess: 有効標本数の最小値
  divergences: 発散の回数
  converged: 収束

label:
  msy: MSY
  r_hat: Rhat
  ess: 有効標本数
  role: 位置付け
  first_year: 初年
  not: 未収束
  peels: 解析数
  all_indices: 全指標値
  posterior: 事後分布
  pooled: "{% if facts.base_cases | length > 1 %}統合{% else %}中央値{% endif %}"
  draws: 事後標本
  median_of: "{{ case | case }}の中央値"
  case_name: "{{ case | case }}{% if not facts.sampling[case].converged %}（未収束）{% endif %}"
  kobe_period: "{% if recent %}{{ t('posterior.period') }}の平均{% else %}{{ facts.last_year | years }}{% endif %}"
  standardised_residual: 標準化残差

figure:
  trajectories:
    caption: >-
      資源量、漁獲係数およびそれらの比の中央値{% if facts.base_cases | length > 1 %}（統合した結果と各ベースケース）{% endif %}。
      網掛けは{{ t("term.level") }}区間である。
    alt: 年別の資源量、漁獲係数、B/Bmsy、F/Fmsy、B/Kの5つの図。
  trajectories_by_case:
    caption: 各ケースの資源量、漁獲係数およびそれらの比の中央値
    alt: ケースごとの折れ線を描いた年別の5つの図。
  kobe_draws:
    caption: 神戸プロット上の事後標本と各領域の確率
    alt: 神戸プロット上の2つの点群。最終年に赤の領域にある確率は{{ value.p_red }}。
  posteriors:
    caption: "{{ t('format.of_case', case=subject) }}事前分布と事後分布"
    alt: パラメータごとの事後分布（面）と事前分布（破線）。
  standardised_residuals:
    caption: "{{ t('format.of_case', case=subject) }}指標値の対数残差（観測誤差の標準偏差で標準化）"
    alt: 指標値ごとの年別の標準化残差。

table:
  posterior_levels:
    note: >-
      {{ t("bsspm.unconverged", subject=subject) }}
    caption: >-
      {% if subject != "base" %}{{ t("format.of_case", case=subject) }}
      {% elif facts.base_cases | length > 1 %}ベースケースを統合した{% endif %}管理基準値と資源の状態
  posterior_parameters:
    caption: "{{ t('format.of_case', case=subject) }}パラメータ"
    note: >-
      qは、資源量の単位を{{ t("mass_unit." ~ facts.models[subject].unit) }}としたときの値である。 {{ t("bsspm.unconverged", subject=subject) }}
  cases:
    caption: "{% if facts.cases | length > 1 %}各ケースの{% endif %}指標値と事前分布"
    note: >-
      Uは一様分布、LUは対数一様分布（下限、上限）、LNは対数正規分布（中央値、対数の標準偏差）、IGは逆ガンマ分布（形状、尺度）である。
      記載のない指標値は共通のbをもち、w = 1である。Kとqは、資源量の単位を{{ t("mass_unit." ~ settings.assessment.unit) }}としたときの値である。
  by_case:
    caption: 各ケースのMSYと{{ facts.last_year | years }}の資源の状態
  convergence:
    caption: 連鎖の収束
  mean_errors:
    caption: 各指標値の平均誤差
  mohn:
    caption: Mohnのρ

mass_unit: {g: g, kg: kg, t: トン, thousand t: 千トン, ten thousand t: 万トン}
