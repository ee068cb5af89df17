# Sentences for models with numbers at age. Markdown.
age:
  summary_recruits: >-
    {% if settings.data.releases %}天然由来の{% endif %}加入量（{{ facts.ages[0] }}歳魚の資源尾数）は、
    {{ value.wild_recruits.lowest }}〜{{ value.wild_recruits.highest }}の範囲で推移した。
    {% if "released" in value %}本系群では人工種苗の放流も行われており、
    {{ value.released.year | years }}の放流尾数は{{ value.released }}であった。
    {{ t("age.contribution") }}{% endif %}
  contribution: >-
    {% if "contribution_pct" in value %}
    {{ value.contribution_pct.year | years }}の加入量に占める放流魚の割合（混入率）は{{ value.contribution_pct }}
    {%- if "release_survival" in value and value.release_survival.year == value.contribution_pct.year %}、
    放流から加入までの生残率（添加効率）は{{ value.release_survival }}{% endif %}であった。
    {% endif %}
  biomass: >-
    資源量は、{{ t("story", series=value.biomass.all) }}（{{ ref.figure.biomass }}、{{ ref.table.history }}）。
    親魚量は、{{ t("story", series=value.ssb.all) }}（{{ ref.figure.ssb }}）。資源量に占める親魚量の割合は
    {{ value.ssb_share_pct.lowest | number }}〜{{ value.ssb_share_pct.highest | number }}%で推移し、
    {{ facts.last_year | years }}は{{ value.ssb_share_pct | number }}%であった。
  recruits: >-
    {% if settings.data.releases %}天然由来の{% endif %}加入量（{{ facts.ages[0] }}歳魚の資源尾数）は、
    {{ t("story", series=value.wild_recruits.all) }}。
    {% if facts.last_estimated_recruits < facts.last_year %}
    なお、{{ (facts.last_estimated_recruits + 1) | years }}以降の加入量は、コホート解析で推定した値ではなく、別に与えた値である。{% endif %}
  fishing: >-
    {% set by_age = results.at_age("f").mean() %}
    漁獲係数（F）の全期間の平均は、{{ by_age.idxmax() | aged }}で最も高く（{{ by_age.max() | number(2) }}）、
    {{ by_age.idxmin() | aged }}で最も低かった（{{ by_age.min() | number(2) }}、{{ ref.figure.f_at_age }}）。
    漁獲割合（資源量に対する漁獲量の比）は{{ t("range", series=value.exploitation_pct) }}の範囲で推移し、
    {{ facts.last_year | years }}は{{ value.exploitation_pct }}であった。
  mortality_sensitivity: >-
    {% for case in ("m_low", "m_high") if results.has("timeseries", case=case) %}
    {% set other = value.of_case(case) %}
    {% if loop.first %}自然死亡係数（M）{% else %}M{% endif %}を{{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
    {% if case == "m_low" %}小さく{% else %}大きく{% endif %}すると、
    {% if loop.first %}{{ facts.last_year | years }}の資源量、親魚量、加入量は、それぞれベースケースの{% else %}それぞれ{% endif %}
    {{ (100 * other.biomass / value.biomass) | number }}%、{{ (100 * other.ssb / value.ssb) | number }}%、
    {{ (100 * other.recruits / value.recruits) | number }}%となる
    {% if loop.first %}（{{ ref.figure.mortality_sensitivity }}）{% endif %}。
    {% endfor %}
  releases: >-
    {% set recent = value.hatchery_recruits.all[-5:] %}
    {% if "released" in value %}
    放流尾数は、{{ t("story", series=value.released.all, legs=3) }}（{{ ref.figure.releases }}）。
    {{ t("age.contribution") }}{% endif %}放流由来の加入量は{{ t("range", series=value.hatchery_recruits) }}の範囲で推移し、
    {{ (recent[0].year ~ "-" ~ recent[-1].year) | years }}の平均は{{ ((recent | sum) / (recent | length)) | amount("recruits") }}であった
    {% if "released" in value %}（{{ ref.table.releases }}）{% endif %}。
  spr: >-
    %SPRは、各年の漁獲圧のもとでの加入量当たり親魚量を、漁獲がない場合に対する百分率で表したものであり、漁獲圧が低いほど大きい。
    %SPRは{{ t("range", series=value.spr_pct) }}の範囲で推移し、{{ facts.last_year | years }}は{{ value.spr_pct }}であった
    （{{ ref.figure.spr }}）。Fmsyに対応する%SPRは{{ value.spr_pct_msy }}である。
  current_f: >-
    {% set years = settings.reference_points.current_f_years | years %}
    現状の漁獲圧（{{ t("term.current_f") }}）は、
    {% if settings.reference_points.selectivity or (settings.reference_points.adopted and settings.reference_points.adopted.f_msy) %}
    Fmsyと同じ選択率のもとで、{{ years }}の平均のFと%SPRが等しくなるように定めたF
    {%- else %}{{ years }}の年齢別Fの平均{% endif %}である（%SPRは{{ value.spr_pct_current }}）。
  per_recruit: >-
    {% set points = results.table("reference_points", case="multiple_of_current_f") %}
    {{ t("age.current_f") }}この漁獲圧は、
    {% for side, rows in (("上", points[points["estimate"] < 1]), ("下", points[points["estimate"] >= 1])) if rows | length %}
    {% for point in rows["quantity"] %}{% if not loop.first %}、{% endif %}{{ t("label.f_point", point=point) }}{% endfor %}
    を{{ side }}回{% if loop.last %}る{% else %}り、{% endif %}
    {% endfor %}（{{ ref.figure.per_recruit }}、{{ ref.table.per_recruit }}）。
  stock_recruit: >-
    {% set sr = settings.stock_recruit %}
    {% set fits = results.table("stock_recruit") %}
    {% set gap = fits[fits["chosen"]]["aicc"].item() - fits["aicc"].min() %}
    {% set years = facts.stock_recruit_years | join("-") | years %}
    管理の助言には、{% if settings.data.releases %}天然由来の加入量についての{% endif %}{{ t("curve." ~ sr.curve) }}再生産関係を用いた
    （{{ ref.figure.stock_recruit }}）。当てはめは対数値に対する{{ t("loss." ~ sr.loss) }}により、残差の自己相関は
    {% if sr.autocorrelation == "none" %}考慮していない{% else %}考慮している{% endif %}。
    {% if sr.adopted %}パラメータは{% if sr.adopted.by %}{{ sr.adopted.by | text }}で{% else %}すでに{% endif %}採用された値である。
    {{ ref.table.stock_recruit }}には、本評価の{{ years }}の加入量から再推定した値を比較のために併記した。
    {% elif sr.regime %}今後も続くと想定したレジームである{{ sr.regimes[sr.regime] | map("years") | listed }}の加入量を用いた
    （{{ ref.table.stock_recruit }}）。
    {% else %}データには{{ years }}の加入量を用いた（{{ ref.table.stock_recruit }}）。{% endif %}
    {% if sr.regimes and not sr.regime %}レジームごとの再生産関係も併せて示した。{% endif %}
    {{ ref.table.stock_recruit_fits }}に示す{{ fits | length }}通りの当てはめの中で、この型のAICcは
    {% if gap < 0.05 %}最小である{% else %}最小値より{{ gap | number(1) }}大きい{% endif %}。
  biology_note: >-
    {% if results.at_age("weight").nunique().max() > 1 or results.at_age("maturity").nunique().max() > 1
    or results.at_age("natural_mortality").nunique().max() > 1 %}
    これらは年により異なるため、表には{{ facts.biology_years | years }}の平均を示した。{% endif %}
  hatchery_method: >-
    {% set assumed = settings.data.releases.assumed_contribution_pct %}
    混入率$c_y$は、$y$年の加入量に占める放流魚の割合である。
    {% if assumed is not none %}調査されていない年の混入率は{{ assumed | exact }}%と仮定した。{% endif %}
    $y$年の放流尾数を$H_y$とすると、放流由来の加入量$R^{\mathrm{H}}$、天然由来の加入量$R^{\mathrm{W}}$、添加効率$s$は次式で表される。
  per_recruit_method: >-
    加入量当たり漁獲量（YPR）と加入量当たり親魚量（SPR）は、加入した1尾の生涯を追って求める。
    $S_a$は$a$歳までの生残率であり、プラスグループより高齢にはプラスグループと同じパラメータを用いる。
    {% if settings.data.catch_weight %}$W^{C}_a$は漁獲物の体重である。{% endif %}
  f_ratio_method: >-
    選択率は年により変化するため、FとFmsyは%SPRを介して比較した。ある年の年齢別Fを$k$倍したときの%SPRがFmsyのそれと等しければ、
    その年のF/Fmsyは$1/k$である。FmaxはYPRを最大にするF、F0.1はYPR曲線の傾きが原点での傾きの10分の1となるFである。
  msy_method: >-
    {% set again = value.of_case("simulated") %}
    これらの水準を推定するため、{{ ref.table.msy_settings }}のパラメータを用い、加入量を確率的に変動させながら一定のFで
    {{ facts.msy_years }}年間漁獲するシミュレーションを{{ facts.runs.msy | number }}回行った。
    最終年の平均漁獲量を最大にするFがFmsyである。このときの平均漁獲量は
    {{ again.msy }}（モンテカルロ標準誤差{{ again.msy_error | number(figures=2) }}トン）、平均親魚量は
    {{ again.b_target }}（同{{ again.b_target_error | number(figures=2) }}トン）であった。
  yield_curve: >-
    平衡状態における年齢別の漁獲量を{{ ref.figure.yield_curve }}に示す。重量で最も多いのは、
    {{ t("label.b_target") }}では{{ facts.leading_age.msy | aged }}
    {% if "overfished" in facts.leading_age %}、{{ t("label.b_limit") }}では{{ facts.leading_age.overfished | aged }}{% endif %}である。
  recovery: >-
    {% set asked = settings.reference_points.recovery %}
    禁漁水準は、資源回復のシミュレーションから求めた。候補とする親魚量を初期値とし、年齢組成、生物パラメータ、選択率には
    無作為に選んだ過去の年の値を与え、その候補を禁漁水準とする漁獲管理規則に従って漁獲した。
    計算は候補とβの組ごとに{{ facts.runs.recovery | number }}回行った（{{ ref.table.recovery }}）。
    β = {{ asked.beta | exact }}のとき、{{ asked.years }}年後に{{ (100 * asked.probability) | exact }}%以上の確率で
    {{ t("label.b_target") }}を上回る最小の候補は{{ value.of_case("simulated").b_ban }}である。
  sensitivity: >-
    {% set found = namespace(ssb=[], target=[]) %}
    {% for case in settings.sensitivity if results.has("timeseries", case=case) %}{% set v = value.of_case(case) %}
    {% set found.ssb = found.ssb + [v.ssb] %}
    {% if "b_target" in v %}{% set found.target = found.target + [v.b_target] %}{% endif %}
    {% endfor %}
    感度分析の各ケースでは、設定を変えて管理基準値までの計算をやり直した（{{ ref.figure.sensitivity }}、{{ ref.table.sensitivity }}）。
    {% if found.ssb | length > 1 %}これらのケースを通じて、{{ facts.last_year | years }}の親魚量は{{ found.ssb | min }}〜{{ found.ssb | max }}
    {% if found.target | length > 1 %}、SBmsyは{{ found.target | min }}〜{{ found.target | max }}{% endif %}の範囲にあった。{% endif %}
  projection_settings: >-
    {% set waiting = range(facts.last_year + 1, facts.management_start) | list %}
    {{ facts.last_year | years }}の年齢別資源尾数から、{{ settings.projection.last_year | years }}までの前進計算を行った。
    加入量は再生産関係の周りで確率的に変動させた（{{ ref.section.projection_methods }}）。考慮した不確実性は加入量の変動のみである。
    {% if waiting %}{{ waiting | years }}は{{ "f_current" | rule }}で漁獲し、{% endif %}
    {{ facts.management_start | years }}から漁獲管理規則を適用した。
    {% for name in scenarios if t("alternatives.terms", name=name) %}
    {{ t("projection.opening", scenario=name) }}{{ t("alternatives.terms", name=name) }}
    {% endfor %}
  projection_recruits: >-
    加入量$R_y$は、$y - r$年の親魚量から求める。
    {% if settings.stock_recruit.deviations == "resample" %}偏差$\varepsilon_y$は再生産関係の対数残差から抽出する。
    残差の指数の平均$\bar{E}$で割ることにより、長期的な平均を再生産曲線に一致させる。
    {% else %}偏差$\eta_y$は標準偏差$\sigma$の正規分布に従う。指数部の最後の項は、長期的な平均を再生産曲線に一致させるための補正である。{% endif %}
    {% if value.sr_rho %}$\varepsilon_y$の初期値は、{{ facts.last_year | years }}の
    {% if settings.data.releases %}{{ {"wild": "天然由来の", "total": "放流由来を含む"}[settings.projection.last_residual] }}{% endif %}加入量の残差とした。{% endif %}
    パラメータは{{ ref.table.stock_recruit }}に示す。
  projection_survival: >-
    加入より後の年齢の資源尾数は前年の生残尾数であり、プラスグループには前年のプラスグループの生残尾数も加える。
  projection_rule: "{{ facts.management_start | years }}以降のFは、漁獲管理規則に従う。"
  projection_catch: >-
    漁獲尾数は次式で求める。漁獲量、資源量、親魚量は、{{ ref.table.projection_settings }}の体重と成熟割合を用いて計算する。

mortality:
  overview: >-
    {% set values = results.table("mortality") %}
    {% set constant = values[values["age"].isna()]["value"] %}
    本評価では、Mを推定せずに仮定している。この値と他の方法による推定値との比較を{{ ref.table.mortality }}に示す。
    {% if constant | length > 1 %}全年齢に共通の値を与える方法では、{{ constant.min() | number(2) }}〜{{ constant.max() | number(2) }}であった。{% endif %}
  regression: >-
    {% set asked = settings.mortality_estimates.widrig %}
    Widrigの方法では、年級群の単位努力量当たり漁獲尾数の減少から全減少係数Zを求め（{{ ref.table.total_mortality }}）、
    これを努力量に回帰した切片をMとする（{{ ref.figure.widrig }}）。連続する2年の組には
    {{ {"earlier": "前の年の努力量", "later": "後の年の努力量", "both": "両年の平均努力量"}[asked.effort_of] }}を対応させ
    {% if asked.leave_out %}、{{ asked.leave_out | years }}に始まる組は除外し{% endif %}た。
    推定値は{{ value.widrig_m | number(2) }}、標準誤差は{{ value.widrig_error | number(2) }}であった。
  # Plain text.
  assumed: 本評価の仮定
  widrig: Widrig
  hoenig: Hoenig
  pauly: Pauly（{{ temperature }}℃）
  chen_watanabe: Chen・Watanabe
  gislason: Gislason
