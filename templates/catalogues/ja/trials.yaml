# The comparison of models. Sentences are Markdown; settings and measures are plain.
trials:
  design: >-
    {% set s = settings.model_comparison %}
    {% set attempts = results.table("attempts") %}
    真の値が分かっている模擬データ{{ results.table("pseudo_data") | length | number }}組（各オペレーティングモデルと、自然死亡係数・体重・成熟率の各シナリオにつき
    {{ s.replicates }}組）に、{{ s.candidates | length }}種類の資源評価モデルを当てはめた。{{ attempts | length | number }}回の当てはめ
    {% if attempts["converged"].all() %}はすべて収束した{% else %}のうち{{ ((attempts | length) - attempts["converged"].sum()) | number }}回は失敗した{% endif %}。
  ranking: >-
    {% set rows = t.performance((measure, "", ""), operating="all", scenario="all").sort_values("error").to_dict("records") %}
    {% for row in rows %}{% if not loop.first %}、{% endif %}{{ t.candidate(row.model) }}で{{ (100 * row.error) | number }}%{% endfor %}
  findings: >-
    全期間の資源量の絶対誤差の中央値は、{{ t("trials.ranking", measure="biomass") }}であった。
    管理の助言の根拠となる最終年では、{{ t("trials.ranking", measure="last_biomass") }}であった。
  size: >-
    {% set s = settings.model_comparison %}
    {% set noise = t.performance(("last_biomass", "", ""), operating="all", scenario="all")["bias_error"].dropna() %}
    {% if noise | length %}この規模では、各モデルの最終年の資源量のバイアスに、最大{{ (100 * noise.max()) | number(1) }}ポイントのモンテカルロ標準誤差がある。{% endif %}
    {% if s.replicates < 30 %}大きなバイアスや頻繁な失敗は検出できるが、誤差の近いモデルの順位付けや、個々のシナリオとオペレーティングモデルの組合せについての判断はできない。
    モデルの選択には100回程度の反復が必要である。{% endif %}
  candidates: >-
    設定を{{ ref.table.candidates }}に示す。各モデルには、そのシナリオの真の自然死亡係数、体重および成熟率を与えた。
    {% if "kalman_cohort" in facts.candidates.values() | map(attribute="model") %}総資源尾数をカルマン平滑化したコホート解析は、公表されているKAFKAモデルの概要に従う。
    平滑化と最終年のFはここでの仮定であり、結果はKAFKAのものではない。{% endif %}
  operating: >-
    {% set s = settings.model_comparison %}
    オペレーティングモデルは、1つの候補モデルを1つのシナリオ（{{ ref.table.scenarios }}）のデータに当てはめた結果で条件付けた。その初年の年齢別資源尾数、Fおよび漁獲方程式を用い、
    過程誤差なしで前進計算した。{% if s.recruitment_sd %}反復ごとに、推定された加入量に標準偏差{{ s.recruitment_sd | exact }}の対数正規誤差を乗じた。{% endif %}
    年齢別漁獲尾数には標準偏差{{ s.catch_sd | exact }}の対数正規誤差を与えた。各指標値は年と指数を保ち、
    {% if s.index_sd is none %}当てはめの残差と同じ大きさ{% else %}標準偏差{{ s.index_sd | exact }}{% endif %}の対数正規誤差を与えた。
  excluded: >-
    {% set s, drawn = settings.model_comparison, results.table("pseudo_data") %}
    {% set count = drawn["crashes"].sum() + drawn["outbursts"].sum() %}
    親魚量が条件付けた資源の最低値の{{ (100 * s.crash) | exact }}%を下回る場合を崩壊、資源量が最高値の{{ s.outburst | exact }}倍を超える場合を異常な増大とし、
    生成し直すこととした。{% if count %}該当したのは{{ count }}回である{% else %}該当したものはなかった{% endif %}。
  measures: >-
    Fは、漁獲重量で重み付けした年齢平均である。Fの管理基準値はプラスグループの値であり、各期間の平均的な選択率と生物パラメータ、および各モデルの漁獲方程式による。
    MSYは決定論的な値で、各モデルの親魚量と加入量に事後的に当てはめた、スティープネス*h*を固定したベバートン・ホルト型またはホッケー・スティック型（HS）の曲線から求めた。
    枯渇率は、10年ごとの資源量または親魚量の平均を、その最大値または中央値で割ったものである。
    {% set models = facts.candidates.values() | map(attribute="model") | list %}
    {% if "bsspm" in models %}余剰生産モデルは年齢をもたない。そのFmsyは資源量に対する割合であるためMSY/Bmsyとして扱い、1つの推定値を各曲線の真の値と比較した。{% endif %}
    {% if "kalman_cohort" in models %}カルマン平滑化したコホート解析は、総資源尾数に漁獲物の平均体重と平均成熟率を乗じるため、若齢魚への漁獲圧が低いと資源量が過大になる。{% endif %}
  statistics: >-
    相対誤差は、推定値と真の値の比から1を引いたものである。収束した当てはめにわたるその中央値をバイアス、絶対値の中央値を誤差とする。時系列は、当てはめごとに年の中央値をとった。
  own_data: >-
    最初のシナリオで、各候補モデルを本系群のデータに当てはめた結果を{{ ref.figure.candidates }}と{{ ref.table.candidate_points }}に示す。
    {% if results.has("measures", measure="rho_biomass") %}{{ settings.model_comparison.retrospective_years }}年分のMohnのρ[@mohn1999]を{{ ref.table.candidate_rho }}に示す。{% endif %}
  convergence: >-
    {% set rates = results.table("attempts").groupby("model")["converged"].mean() %}
    {% if rates.min() == 1 %}すべての当てはめが収束した{% else %}収束率が最も低かったのは{{ t.candidate(rates.idxmin()) }}の{{ (100 * rates.min()) | number }}%である{% endif %}
    （{{ ref.table.convergence_rates }}）。失敗した当てはめはバイアスと誤差に含めないため、難しいデータで失敗するモデルは実際より良く見える。
  performance: >-
    すべてのオペレーティングモデルとシナリオを通じた全指標を{{ ref.table.performance_all }}に、主な指標のシナリオ別の値を{{ ref.figure.errors_by_scenario }}
    {% if settings.model_comparison.scenarios | length > 1 %}と{{ ref.section.by_scenario }}{% endif %}に示す。すべての組合せは、結果の{{ "performance.csv" }}にある。
  cross_tests: >-
    セルフテストでは自身で条件付けたオペレーティングモデルのデータに、クロステストでは他のモデルで条件付けたデータに当てはめる（{{ ref.table.cross_tests }}、
    {{ ref.figure.errors_by_year }}）。セルフテストのバイアスは推定法か指標の定義に、クロステストだけに現れるバイアスはモデル間で異なる仮定に由来する。
  own_assessment: これは通常の資源評価に関する事項であり、モデルの比較には関係しない。
  limits: >-
    オペレーティングモデルとシナリオの各組合せの反復回数は{{ settings.model_comparison.replicates }}回である。{{ t("trials.size") }}
    規模によらず、検証できるのはオペレーティングモデルに含まれる事柄に限られる。自然死亡係数の誤り、漁具能率の経年変化、未報告の漁獲は含まれない。
    また、いずれも年齢構成をもつため、余剰生産モデルにはセルフテストがない。

heading:
  candidates: 候補モデル
  operating_models: オペレーティングモデル
  measures: 評価指標
  own_data: 本系群のデータへの当てはめ
  convergence: 収束
  performance: バイアスと誤差
  cross_tests: セルフテストとクロステスト
  limits: この比較から言えること
  by_scenario: シナリオ別のバイアスと誤差

warning:
  candidate_failed: >-
    シナリオ「{{ settings.model_comparison.scenarios[scenario].name | text or scenario }}」では、{{ t.candidate(model) }}を本系群のデータに当てはめられなかった。
    {% if operating %}このシナリオには、同モデルによるオペレーティングモデルがない。{% endif %}
  candidate_peels_failed: >-
    シナリオ「{{ settings.model_comparison.scenarios[scenario].name | text or scenario }}」における{{ t.candidate(model) }}のMohnのρは、失敗した{{ failed }}回を除いた値である。
  candidate_often_failed: "{{ t.candidate(model) }}は、模擬データへの{{ fits }}回の当てはめのうち{{ failed }}回で失敗した。"

measure:
  named: >-
    {% if last %}{{ facts.last_year | years }}の{% endif %}{% if relative %}F/{% endif %}{{ name }}
    {% if curve %}、{{ "HS" if curve == "hockey_stick" else curve | replace("=", " = ") }}{% endif %}{% if period %}、{{ period | years }}{% endif %}
  biomass: 資源量
  ssb: 親魚量
  recruits: 加入量
  f: F
  exploitation: 漁獲割合
  u_msy: MSY/Bmsy
  b_msy: Bmsy
  sb_msy: SBmsy
  biomass_max: 資源量/最大値
  biomass_median: 資源量/中央値
  ssb_max: 親魚量/最大値
  ssb_median: 親魚量/中央値

setting:
  method:
    name: 計算法
    vpa: 後退計算{% if s.ridge %}、リッジペナルティ（λ = {{ s.ridge["lambda"] }}）{% endif %}
    sam: 前進計算、ランダム効果
    catch_at_age: 前進計算、罰則付き尤度
    kalman_cohort: 後退計算とカルマン平滑化
    bsspm: ベイズ推定、年齢なし
  catch:
    name: 漁獲の誤差
    vpa: なし
    sam: 年齢別に対数正規
    catch_at_age: 総量は対数正規（{{ s.catch_sd | exact }}）、組成は多項分布（{{ s.sample_size | exact }}尾）
    kalman_cohort: なし
    bsspm: なし
  indices:
    name: 指標値
    vpa: &lognormal "{{ s.tuning | length }}種類、対数正規"
    sam: *lognormal
    catch_at_age: *lognormal
    kalman_cohort: "{{ s.tuning | length }}種類、正規"
    bsspm: *lognormal
  exponent:
    name: 指数b
    vpa: &estimated >-
      {% set n = s.tuning.values() | selectattr("b", "eq", "estimate") | list | length %}{% if n %}{{ n }}種類で推定{% else %}固定{% endif %}
    sam: *estimated
    catch_at_age: *estimated
    kalman_cohort: 固定
    bsspm: >-
      {% set n = s.tuning.values() | rejectattr("exponent") | list | length %}{% if n %}{{ n }}種類で共通{% else %}固定{% endif %}
  process:
    name: 過程誤差
    vpa: なし
    sam: 資源尾数（{% if s.process_sd == "estimate" %}推定{% else %}標準偏差{{ s.process_sd | exact }}{% endif %}）
    catch_at_age: 加入量（標準偏差{{ s.recruitment_sd | exact }}）
    kalman_cohort: 総資源尾数（変動係数{{ s.process_cv | exact }}）
    bsspm: 資源量
  selectivity:
    name: 選択率
    vpa: 年ごとに自由
    sam: 年齢別Fのランダムウォーク
    catch_at_age: 一定
    kalman_cohort: 自由（最終年は{{ s.selectivity_years }}年平均）
    bsspm: なし
  recruitment:
    name: 加入
    vpa: 自由
    sam: "{% if s.recruitment == 'random_walk' %}ランダムウォーク{% else %}{{ t('curve.' ~ s.recruitment) }}{% endif %}"
    catch_at_age: ベバートン・ホルト型（h = {{ s.steepness | exact }}）
    kalman_cohort: 自由
    bsspm: 余剰生産に含む
  equation:
    name: 漁獲方程式
    vpa: "{{ s.catch_equation | opening }}"
    sam: Baranov
    catch_at_age: Baranov
    kalman_cohort: Pope
    bsspm: F = C/B

format:
  spread: "{{ middle }}{% if low != high %}（{{ low }}〜{{ high }}）{% endif %}"

label:
  scenario: シナリオ
  scenario_number: シナリオ{{ number }}
  biology: 生物パラメータ
  data_sets: データ数
  crashes: 崩壊
  outbursts: 異常な増大
  operating: オペレーティングモデル
  truth_from: "{{ t.candidate(model) }}で条件付け"
  bias: バイアス（%）
  relative_error: 資源量の誤差（%）
  not_available: 算出不可

figure:
  candidates:
    caption: シナリオ1における、本系群のデータによる各候補モデルの推定値
    alt: 候補モデルごとの、年別の資源量、加入量、F、漁獲割合の折れ線。
  errors_by_scenario:
    caption: 各シナリオにおける各候補モデルのバイアス（全オペレーティングモデル）
    alt: 4つの指標について、シナリオと候補モデルごとのバイアスの点。
  errors_by_year:
    caption: 年別の資源量の相対誤差の中央値（全シナリオ）。網掛けはセルフテストの80%を含む範囲である。
    alt: オペレーティングモデルごとの、各候補モデルの年別の相対誤差の折れ線。

table:
  candidates:
    caption: 候補モデルの設定
  scenarios:
    caption: シナリオ、および採用したデータと除外した資源の数
  candidate_points:
    caption: シナリオ1における、本系群のデータによる{{ period | years }}の管理基準値
    note: 「算出不可」は、そのモデルでは求められないか、有限のFでは達しないことを示す。
  candidate_rho:
    caption: 本系群のデータにおけるMohnのρ（シナリオ間の中央値と範囲）
    note: 余剰生産モデルの値はシナリオ1のみによる。
  convergence_rates:
    caption: 模擬データへの当てはめの収束率（%）
  performance:
    caption: >-
      {% if position %}シナリオ{{ position }}{% else %}全シナリオ{% endif %}のバイアスと誤差（括弧内）（%）
    note: >-
      {% if not position %}誤差が大きいほど濃く塗った。年のない時系列は全期間の値である。「算出不可」はそのモデルでは求められないこと、
      「–」はどの当てはめでも得られなかったことを示す。{% endif %}
  cross_tests:
    caption: オペレーティングモデル（行）と当てはめたモデル（列）ごとのバイアスと誤差（括弧内）（%）
    note: 太字はセルフテストを示す。
