# Sentences on the state-space surplus production model. Markdown.
spict:
  one_line: >-
    状態空間型の余剰生産モデル{% if facts.base_cases | length > 1 %}（{{ facts.base_cases | length }}通りの基本モデルを統合）{% endif %}
  summary: >-
    {{ facts.last_year | years }}の資源量は{{ value.biomass }}（90%信頼区間は{{ value.biomass.lower }}〜{{ value.biomass.upper }}）、
    漁獲係数は{{ t("format.estimate", v=value.f) }}であった。以下、推定値に続く括弧内は90%信頼区間を示す。
  indices: >-
    {% for index in settings.assessment.tuning %}
    {% set years = results.table("index_fit", case=facts.base_cases[0], index=index)["year"].tolist() %}
    {% if loop.last and not loop.first %}および{% elif not loop.first %}、{% endif %}
    {{ years | years }}の{{ t.index(index) }}
    {% endfor %}
  overview: >-
    {% set cases = facts.base_cases %}
    資源評価には、Pella-Tomlinson型の余剰生産モデルを状態空間モデルとしたSPiCT[@pedersen2017]を用いた。
    入力データは、{{ (facts.first_year ~ "-" ~ facts.last_year) | years }}の漁獲量と、{{ t("spict.indices") }}である。
    {% if cases | length > 1 %}仮定の異なる{{ cases | length }}通りの基本モデル（{{ cases | map("case") | listed }}）を設け、等しい重みで統合した。{% endif %}
    結果は、推定結果から生成した{{ facts.runs.draws | number }}組の乱数の中央値と90%区間で示す。
    評価の流れを{{ ref.section.flow }}に、計算式を{{ ref.section.methods }}に示す。
  biomass: >-
    資源量は、{{ t("story", series=value.biomass.all) }}（{{ ref.figure.biomass }}、{{ ref.table.estimates_base }}）。
    漁獲係数（F）は、{{ t("story", series=value.f.all, rate=true) }}。
  biomass_by_case: >-
    {{ facts.last_year | years }}の資源量は
    {% for case in facts.base_cases %}
    {{ case | case }}で{{ t("format.estimate", v=value.of_case(case).biomass) }}、
    {% endfor %}Fはそれぞれ
    {% for case in facts.base_cases %}{% if not loop.first %}、{% endif %}{{ t("format.estimate", v=value.of_case(case).f) }}{% endfor %}
    であった。
  production: >-
    余剰生産量は、資源量の変化に漁獲量を加えたものである。余剰生産曲線（{{ ref.figure.production }}）は、
    内的自然増加率$r$、環境収容力$K$、形状パラメータ$n$で定まる。
    {% for case in facts.base_cases %}{% set v = value.of_case(case) %}
    {% if loop.length > 1 %}{{ case | case }}では{% else %}本評価では{% endif %}、$r$は{{ t("format.estimate", v=v.r) }}、
    $K$は{{ t("format.estimate", v=v.k) }}、$n$は{{ t("format.estimate", v=v.n) }}と推定された。
    {% endfor %}
    Fmsyは{{ t("format.estimate", v=value.f_msy) }}である。
  state: >-
    資源量$B_t$は、余剰生産により増加し、漁獲係数$F_t$で漁獲され、大きさ$\sigma_B$の過程誤差を受ける。漁獲係数の対数は、
    {% if settings.data.catch.quarters %}四半期ごとの一定の係数$S_t$を除いて{% endif %}ランダムウォークに従う。
    $W_t$と$V_t$はブラウン運動である。これらの式を$\ln B_t$について
    {% if settings.assessment.steps_per_year == 1 %}1{% else %}1/{{ settings.assessment.steps_per_year }}{% endif %}年刻みで解いた。
  observation: >-
    指標値$I_i$は漁具能率$q_i$で資源量に比例し、$C_t$は長さ$\Delta$の期間の漁獲量である。いずれも対数正規分布に従う観測誤差をもつ。
  deterministic: >-
    過程誤差がない場合、MSYとそれを実現する資源量および漁獲係数は次式で表される。
  stochastic: 過程誤差を考慮すると、これらは近似的に次式となる。
  kind: >-
    {% set kind = settings.reference_points.kind %}
    {% if kind == "auto" %}この近似は$n$が1以下では不安定なため、$n$が1を超える推定値と乱数にのみ用いた。
    {% set stochastic = facts.stochastic | items | selectattr(1) | map("first") | list %}
    {% if not stochastic %}点推定値には、いずれも決定論的な値を用いた。
    {% else %}{{ stochastic | map("case") | listed }}の点推定値には、この近似を用いた。{% endif %}
    {% else %}本評価では{{ {"deterministic": "決定論的", "stochastic": "確率論的"}[kind] }}な値を用いた。{% endif %}
  data: >-
    パラメータは、資源量とFをラプラス近似で積分消去したうえで、尤度と事前分布の積を最大化して推定した。
    事前分布、固定値および推定値を{{ ref.table.parameters }}に示す。
    {% for index, use in settings.assessment.tuning.items() %}
    {% if use.scale_to_mean %}{{ t.index(index) }}は、平均値で割ってから用いた。{% endif %}
    {% if use.timing %}{{ t.index(index) }}は、年の初めから{{ use.timing | exact }}年経過した時点の観測値とした。{% endif %}
    {% endfor %}
  surviving: >-
    コホート解析による資源量$B_y$は、余剰生産モデルの資源量と異なり、その年の成長と加入を含む。
    そこで、1年後に生き残る資源量$D$に換算した。換算には、
    {% for name, index in settings.data.indices.items() if index.from_vpa %}{% if not loop.first %}、{% endif %}
    {{ t.index(name) }}について$M = {{ index.from_vpa.natural_mortality | exact }}$、$k = {{ index.from_vpa.multiplier | exact }}$
    {% endfor %}を用いた。
  convergence: >-
    {% if facts.base_cases | length > 1 %}各基本モデル{% else %}モデル{% endif %}を{{ facts.starts }}通りの初期値から推定し、
    すべてのパラメータが定まる最大点を得た（{{ ref.table.checks }}）。
    {% if drawn("priors") %}データによって事前分布がどの程度更新されたかを{{ ref.figure.priors }}に示す。{% endif %}
    指標値と資源量の比較を{{ ref.figure.index_and_biomass }}に示す。
  residuals: >-
    {% set failed = results.warnings | selectattr("code", "eq", "residual_test") | list %}
    {% set shown = results.distinct("residuals", "case") %}
    {% if shown %}
    一期先予測残差は、各観測値をそれ以前の観測値からの予測と比べたものである
    （{% for case in shown %}{{ ref.figure["residuals_" ~ case] }}{% if not loop.last %}、{% endif %}{% endfor %}）。
    残差の偏り、正規性、自己相関を検定したところ、
    {% if not failed %}5%水準で有意なものはなかった。{% else %}{{ failed | length }}件が5%水準で有意であった。{% endif %}
    {% endif %}
  change: >-
    {% set name = "change_" ~ facts.base_cases[0] %}
    各年の資源量の変化を要因別に分けて{{ ref.figure.biomass_change }}に示す。
    {% if facts.base_cases | length > 1 %}{{ facts.base_cases[0] | case }}における{% endif %}各要因の絶対値の平均は、
    余剰生産が{{ results.curve(name, "production").abs().mean() | amount("biomass") }}、
    漁獲が{{ results.curve(name, "catch").mean() | amount("biomass") }}、
    過程誤差が{{ results.curve(name, "process_error").abs().mean() | amount("biomass") }}であった。
  merging: >-
    {% set count = facts.base_cases | length %}
    パラメータと各年の資源量およびFの対数値を、尤度の曲率から定まる多変量正規分布から
    {% if count > 1 %}基本モデルごとに{% endif %}{{ (facts.runs.draws // count) | number }}組生成した。
    組ごとに管理基準値とそれに対する比を計算し、中央値と5および95パーセンタイルを結果とした。
    Bmsyのモンテカルロ標準誤差は{{ value.b_msy_error | number(figures=2) }}トンである。
    {% if count > 1 %}基本モデル別の結果を、デルタ法による区間とともに{{ ref.figure.kobe_by_case }}、
    {{ ref.figure.status_by_case }}および以下の表に示す。{% endif %}
  levels: >-
    これらの水準は資源評価のたびに推定し直すものであり、モデルと同程度の不確実性をもつ。
    各水準の信頼区間と、資源をその水準に維持する漁獲を{{ ref.table.levels }}に示す。
  projection_settings: >-
    {% set waiting = range(facts.last_year + 1, facts.management_start) | list %}
    将来予測は、実際の管理の手順を模して{{ settings.projection.last_year | years }}まで行った（{{ ref.section.projection_methods }}）。
    各試行では、資源評価の結果から「真の資源」を1つ抽出する。その資源から生じたデータに毎年モデルを当てはめ直し、
    得られた推定値に漁獲管理規則を適用して漁獲量を定める。したがって、結果にはパラメータの不確実性、過程誤差、将来の資源評価の誤差が含まれる。
    {% if waiting %}{{ waiting | years }}は各試行の{{ "f_current" | rule }}で漁獲し、{% endif %}
    {{ facts.management_start | years }}から漁獲管理規則を適用した。各試行は、その真の資源の管理基準値に照らして評価した。
  true_stocks: >-
    {% set excluded = facts.closed_loop.excluded %}
    真の資源は、パラメータと過去の資源量およびFを乱数で生成したもので
    {% if facts.base_cases | length > 1 %}、各基本モデルから同数ずつ抽出した{% else %}ある{% endif %}（{{ ref.figure.draws }}）。
    漁獲がなくても2,000年以内に崩壊する組は置き換えることとし、
    {% if excluded == 0 %}該当する組はなかった{% else %}{{ excluded | number }}組が該当した{% endif %}。
    各資源は、時間刻み$h$で次式により前進計算した。
  loop: >-
    {% set lag = facts.management_start - facts.last_year %}
    {% set rows = results.table("index_fit", case=facts.base_cases[0], year=facts.last_year) %}
    $y$年のABCを定めるには、$y - {{ lag }}$年までのデータに{% if facts.base_cases | length > 1 %}各基本{% endif %}モデルを当てはめる。
    過去の指標値には観測値をそのまま用い、漁獲量には観測誤差を与える。
    {% if rows | length %}{{ rows["index"].tolist() | map("index_name") | listed }}は、将来も誤差を伴って得られるものとする。
    {% else %}将来の指標値は得られないものとする。{% endif %}
    それぞれの推定結果を、$\varepsilon$を平均値とし、決定済みのABCを漁獲するものとして$y$年まで進め、
    その推定結果から得た管理基準値を用いて次の規則を適用する。
    {% if facts.base_cases | length > 1 %}こうして得た漁獲量の平均をABCとする。{% endif %}
  loop_counts: >-
    {% set counts = facts.closed_loop %}
    真の資源からは、FがそのFmsyの{{ settings.projection.f_cap | exact }}倍を超えない限り、ABCどおりに漁獲する。
    推定が収束しない場合は、前年のABCを据え置く。{{ counts.refits | number }}回の推定
    {% if counts.failed_refits %}のうち{{ counts.failed_refits | number }}回が収束せず、ABCを{{ counts.reused_abcs | number }}回据え置いた。
    {% else %}はすべて収束した。{% endif %}
    {% if drawn("projection_by_case") %}抽出元の基本モデル別の結果を{{ ref.figure.projection_by_case }}に示す。{% endif %}
  share_levels: >-
    B0.6msyなどの水準は、MSYに対してその割合の漁獲量が得られる2つの平衡資源量のうち、小さい方である。
    一定のFのもとでの平衡資源量は次式で表される。決定論的な管理基準値を用いる場合は、最後の因子を省く。

# Plain text.
check:
  starts_agreeing: 同じ最大点に到達した初期値の数（{{ facts.starts }}通り中）
  largest_error: パラメータの対数の標準誤差の最大値（基準は1.5以下）
  b_span: "{{ facts.last_year | years }}のB/Bmsyの上限と下限の比（基準は10以下）"
  f_span: "{{ facts.last_year | years }}のF/Fmsyの上限と下限の比（基準は10以下）"
  bias: "{{ t.series(series) }}：偏りのp値（t検定）"
  normality: "{{ t.series(series) }}：正規性のp値（Shapiro-Wilk検定）"
  autocorrelation: "{{ t.series(series) }}：自己相関のp値（Ljung-Box検定）"
