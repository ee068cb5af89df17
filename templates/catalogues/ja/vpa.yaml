# Sentences on cohort analysis. Markdown.
vpa:
  indices: >-
    {% if settings.assessment.tuning | length > 2 %}{{ settings.assessment.tuning | length }}種類の資源量指標値
    {% else %}{% for index in settings.assessment.tuning %}{% if not loop.first %}と{% endif %}{{ t.index(index) }}{% endfor %}
    {% endif %}
  one_line: >-
    {{ facts.first_year | years }}以降の年齢別漁獲尾数
    {% if settings.assessment.tuning %}に基づき{{ t("vpa.indices") }}でチューニングした{% else %}に基づく{% endif %}コホート解析
  overview: >-
    {% set recent = settings.assessment.recent_recruitment %}
    {{ (facts.first_year ~ "-" ~ facts.last_year) | years }}の年齢別（{{ facts.ages[0] }}歳〜{{ facts.ages[-1] | aged }}）の
    資源尾数と漁獲係数を、コホート解析により推定した。計算には
    {% if facts.catch_equation == "pope" %}、漁獲が年の中間に一度に行われるとする[@pope1972]{.cited}の近似式
    {% else %}Baranovの漁獲方程式{% endif %}を用いた。
    {% if settings.assessment.tuning %}最終年の漁獲係数は{{ t("vpa.indices") }}でチューニングし
    {% if settings.assessment.ridge %}、推定を安定させるためにリッジペナルティを与え{% endif %}た。
    {% else %}資源量指標値によるチューニングは行っていない。{% endif %}
    {% if recent %}{{ recent.years | years }}の加入量は、{{ t("vpa.recruit_source") }}。{% endif %}
    評価の流れを{{ ref.section.flow }}に、計算式を{{ ref.section.methods }}に示す。
  recruit_source: >-
    {% set recent = settings.assessment.recent_recruitment %}
    {% if recent.mean_of %}{{ recent.mean_of | years }}の平均値とした
    {% elif recent.survey %}{{ t.index(recent.survey.index) }}から求めた
    {% else %}あらかじめ与えた値とした{% endif %}
  inputs: >-
    解析には、{{ facts.ages[0] }}歳〜{{ facts.ages[-1] | aged }}の年齢別漁獲尾数（{{ ref.table.at_age_catch_numbers }}）と
    {{ ref.table.biology }}のパラメータを用いた。
    {% if settings.data.catch %}年齢別漁獲尾数と体重の積の合計と総漁獲量との差は、いずれの年も
    {{ ((value.catch_discrepancy_pct * 10) | round(0, "ceil") / 10) | number(1) }}%以内である。
    {% else %}総漁獲量は、年齢別漁獲尾数と体重の積の合計とした。{% endif %}
  cohorts: >-
    $y$年における$a$歳魚の資源尾数、漁獲尾数、漁獲係数をそれぞれ$N_{a,y}$、$C_{a,y}$、$F_{a,y}$とし、自然死亡係数を$M_a$とする。
    年齢は、加入年齢$r = {{ facts.ages[0] }}$からプラスグループ$A = {{ facts.ages[-1] }}$までである。
    各年級群について、時間を遡って計算する。
  plus_group: >-
    {% set last = settings.assessment.terminal_f.selectivity %}
    最高齢とその1歳下のFは{% if last and last[-1] != last[-2] %}最終年を除いて{% endif %}等しいと仮定し、両者の生残個体が翌年のプラスグループになるものとした。
    {% if settings.data.plus_group %}プラスグループは、
    {% for age, years in settings.data.plus_group.items() %}{% if not loop.first %}、{% endif %}{{ years | years }}には{{ age }}歳以上{% endfor %}である。
    プラスグループの年齢が引き上げられる直前の年には、他の年齢と同様に計算し、独自のFをもつものとした。{% endif %}
  from_f: これら2つの年齢と、最終年のすべての年齢については、資源尾数をFから求める。
  terminal:
    estimate: >-
      {{ facts.last_year | years }}のFは、{{ facts.estimated_ages[0] }}〜{{ facts.estimated_ages[-1] }}歳について年齢ごとに推定し、
      プラスグループのFはその1歳下と等しいとした。
    fixed_selectivity: >-
      {{ facts.last_year | years }}のFの選択率は、若齢から順に
      {{ settings.assessment.terminal_f.selectivity | map("exact") | join("、") }}に固定した。
    selectivity_update: >-
      {{ facts.last_year | years }}のFの選択率は、{{ settings.assessment.terminal_f.years | years }}の平均とした。
      各年の選択率は、最高齢のFに対する各年齢のFの比である。これらの年の値も最終年の値に依存するため、収束するまで計算を繰り返した。
    recent_mean: >-
      {{ facts.last_year | years }}のFは、年齢ごとに{{ settings.assessment.terminal_f.years | years }}の平均とした。
      これらの年の値も最終年の値に依存するため、収束するまで計算を繰り返した。
  tuning: >-
    {% set shared = settings.assessment.tuning.values() | selectattr("sigma") | list %}
    {% if settings.assessment.terminal_f.rule == "estimate" %}これらの値{% else %}最終年のFの大きさ{% endif %}は、
    {% if settings.assessment.likelihood == "least_squares" %}残差平方和SS{% else %}負の対数尤度{% endif %}
    {% if settings.assessment.ridge %}に次節のペナルティを加えたもの{% endif %}が最小となるように求めた。
    ここで、$u_{k,y}$は指標値$k$、$X_{k,y}$はそれに対応する量、$w_k$はその重みである（{{ ref.table.index_fit }}）。比例係数$q_k$
    {% if settings.assessment.tuning.values() | selectattr("b", "eq", "estimate") | list %}と、固定していない指数$b_k${% endif %}
    は、対数値の回帰により求めた。
    {% if shared %}表中でσが同じ指標値には、共通のσを仮定した。{% endif %}
    {% if settings.assessment.indices_ahead %}漁獲データがまだない{{ (facts.last_year + 1) | years }}の指標値は、
    {{ facts.last_year | years }}の生残個体と比較した。体重と成熟割合には{{ facts.last_year | years }}の値を用いた。{% endif %}
  recent_recruitment: >-
    {% set recent = settings.assessment.recent_recruitment %}
    若い年級群ほど漁獲された期間が短く、推定の精度が低い。
    {% if "unreplaced_recruits" in value %}解析で得られた{{ facts.last_year | years }}の加入量は{{ value.unreplaced_recruits }}であったが、
    推定後に置き換え、{% endif %}{{ recent.years | years }}の加入量は{{ t("vpa.recruit_source") }}。
    {% if recent.survey %}換算には、それ以前の年級群の{{ recent.survey.age }}歳時の資源尾数を調査指標値に両対数で回帰した式を用いた
    （傾き{{ value.survey_slope | number(2) }}、{{ ref.figure.survey }}）。{% endif %}その値は
    {% if recent.mean_of %}{{ value.recruits }}{% else %}{{ value.recruits.all[facts.last_estimated_recruits - facts.last_year:] | listed }}{% endif %}
    であり、対応するFは漁獲尾数から{{ ref.equation.fishing_mortality }}で求めた。
  biomass: 資源量と親魚量は、体重$W_a$と成熟割合$m_a$を用い、年齢について合計して求める。
  untuned: >-
    {% set other = value.of_case("untuned") %}
    チューニングを行わず、{{ facts.last_year | years }}のFを
    {% if settings.assessment.terminal_f.years %}{{ settings.assessment.terminal_f.years | years }}{% else %}直前3年間{% endif %}の平均とした場合、
    {{ facts.last_year | years }}の資源量は{{ other.biomass }}（ベースケースでは{{ value.biomass }}）、
    親魚量は{{ other.ssb }}（同{{ value.ssb }}）となる（{{ ref.figure.untuned }}）。
  index_fits: >-
    {% set found = namespace(sigmas=[]) %}
    {% for index in settings.assessment.tuning %}{% set found.sigmas = found.sigmas + [(t.residual_sd(index), index)] %}{% endfor %}
    {% set best, worst = found.sigmas | min, found.sigmas | max %}
    対数残差の標準偏差は、{{ t.index(best[1]) }}の{{ best[0] | number(figures=3) }}が最小、{{ t.index(worst[1]) }}の{{ worst[0] | number(figures=3) }}が最大であった
    （{{ ref.figure.index_fits }}、{{ ref.figure.index_residuals }}）。
  retrospective_b: >-
    {% if facts.retrospective_b == "held" %}この解析では、各指数bを全データによる推定値に固定した。
    {% else %}この解析では、指数bを毎回推定し直した。{% endif %}
  leave_one_out: >-
    {% set found = namespace(changes=[]) %}
    {% for index in settings.assessment.tuning if results.has("timeseries", case="without_" ~ index) %}
    {% set ssb = value.of_case("without_" ~ index).ssb %}
    {% set found.changes = found.changes + [((ssb - value.ssb) | abs, index, ssb)] %}
    {% endfor %}
    {% set most = found.changes | max %}
    指標値を1つずつ除いて解析した（{{ ref.figure.leave_one_out }}）。{{ facts.last_year | years }}の親魚量が最も大きく変化したのは
    {{ t.index(most[1]) }}を除いた場合で、{{ value.ssb }}から{{ most[2] }}となった。
  profile: >-
    {{ facts.last_year | years }}のFを推定値から動かしたときの目的関数の増分を{{ ref.figure.profile }}に示す。
    {% if settings.assessment.terminal_f.rule == "estimate" %}Fは1年齢ずつ動かし、他の年齢のFは推定し直した。{% endif %}
  bootstrap: >-
    {% set ssb, counts = value.of_case("bootstrap").ssb, facts.bootstrap %}
    各指標値の残差をリサンプリングして推定し直すブートストラップを{{ counts.runs | number }}回行った（{{ ref.figure.bootstrap }}）。
    {% if counts.failed %}このうち推定に失敗した{{ counts.failed | spelt }}回は除外した。{% endif %}
    {{ facts.last_year | years }}の親魚量の90%区間は{{ ssb.lower }}〜{{ ssb.upper }}である。
    この区間はチューニングに用いた指標値の誤差を反映したものであり、漁獲尾数、M、仮定した加入量の誤差は含まない。
  jitter: >-
    {% set counts = facts.jitter %}
    初期値を無作為に{{ counts.starts }}通りに変えて探索を繰り返した。
    {% if counts.same == counts.starts %}いずれも同じ最小値に到達した。
    {% else %}このうち{{ counts.same }}通りが同じ最小値に到達し、これより小さい値に到達したものはなかった
    {% if drawn("jitter") %}（{{ ref.figure.jitter }}）{% endif %}。
    {% if counts.failed %}{{ counts.failed | spelt }}通りでは現実的な解が得られなかった。{% endif %}{% endif %}

ridge:
  penalty: >-
    {% set asked = settings.assessment.ridge %}
    最終年$Y$のFは少数の観測値に依存するため、極端な値をとることがある。これを抑えるためにFの二乗にペナルティを与え、
    次式を最小化した。プラスグループには重ねてペナルティを与えない。ここで、
    $\lambda = {{ facts.ridge.weight | exact }}$、$\alpha = {{ asked.alpha | exact }}$である。
    {% if asked.eta is not none %}$\eta = {{ facts.ridge.eta | exact }}$は、ペナルティのうち
    年齢群$E$（{{ asked.eta_ages | replace("-", "〜") }}歳）に配分する割合である。{% endif %}
  search: >-
    {% set asked = settings.assessment.ridge %}
    {% set scores = results.table("ridge_search") %}
    {% set plain = scores[scores["weight"] == 0]["score"].dropna() %}
    ペナルティは、{{ 0.1 if asked.get("grid") else 0.05 }}刻みの格子で探索した後、最良の点の周辺を{{ 0.01 if asked.get("grid") else 0.005 }}刻みで探索して選んだ（{{ ref.figure.ridge_search }}）。
    最小化した規準は、{{ asked.peels }}回のレトロスペクティブ計算における
    {% if asked.criterion == "rmspe" %}各回の直近{{ facts.ages | length }}年間の二乗平均平方根相対誤差（RMSPE）を、
    親魚量と{{ facts.estimated_ages[0] }}〜{{ facts.estimated_ages[-1] }}歳のFについて平均した値である。
    {% else %}{{ t("term." ~ asked.mohn_of) }}のMohn's ρの絶対値である。{% endif %}
    この値は、選択した点で{{ scores[scores["stage"] == "fine"]["score"].min() | number(3) }}
    {%- if plain | length %}、ペナルティなしで{{ plain.min() | number(3) }}{% endif %}であった。
  effect: >-
    ペナルティを与えると推定は安定するが、当てはまりは多少悪くなる。ペナルティなしの場合から指標値をほぼ無視する場合までの当てはまりを
    {{ ref.figure.index_fits }}
    {% if results.has("index_fit", case="lambda_zero") or results.has("index_fit", case="lambda_high") %}と{{ ref.table.ridge_fits }}{% endif %}
    に示す。両極端の場合は例示であり、Fが非現実的な値となることがある。
