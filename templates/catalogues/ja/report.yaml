# Sentences that hold for any model. Markdown.

# "1986年のAから1996年のBへ増加し、2001年にはCまで減少した". Rates pass rate=true.
story: >-
  {% set points = series | turning_points(legs | default(4)) %}
  {% set up, down = ("上昇", "低下") if rate | default(false) else ("増加", "減少") %}
  {% for point in points[1:] %}
  {% set before = points[loop.index0] %}
  {% set ends = loop.last or (loop.index is even and loop.revindex > 2) %}
  {% if point | string == before | string %}{{ before.year | years }}、{{ point.year | years }}ともに{{ point }}
  {% if ends %}であった{% else %}であり{% endif %}
  {% else %}
  {% if loop.first %}{{ before.year | years }}の{{ before }}から{{ point.year | years }}の{{ point }}へ
  {% else %}{{ point.year | years }}には{{ point }}まで{% endif %}
  {{ up if point > before else down }}{% if ends %}した{% else %}し{% endif %}
  {% endif %}
  {% if not loop.last %}{% if ends %}。その後、{% else %}、{% endif %}{% endif %}
  {% else %}{{ points[0].year | years }}に{{ points[0] }}であった
  {% endfor %}
range: "{{ series.lowest }}（{{ series.lowest.year | years }}）から{{ series.highest }}（{{ series.highest.year | years }}）"

summary:
  history: >-
    本系群の資源量を、{{ method }}により推定した。
    漁獲量は、{{ t("story", series=value.catch.all) }}。
    資源量は、{{ t("story", series=value.biomass.all) }}。
    {% if managed == "ssb" %}{{ facts.last_year | years }}の親魚量（SB）は{{ value.ssb }}で、
    資源量の{{ value.ssb_share_pct | number }}%を占めた。{% endif %}
  status: >-
    最大持続生産量（MSY）は{{ value.msy }}、MSYを実現する{{ t("term.managed") }}
    （{{ t("symbol.b_msy") }}）は{{ value.b_msy }}である。{{ t("conclusion.levels") }}
    {{ t("conclusion.trend") }}
  advice: >-
    {% if settings.harvest_rule.beta == "auto" and facts.advice.highest_passing %}
    本系群のリスク基準を満たす最大の調整係数は{{ facts.advice.rule | rule }}である。{% endif %}
    {% if facts.advice.abc is none and settings.harvest_rule.adopted %}
    本系群のリスク基準を満たすβがないため、本報告では生物学的許容漁獲量（ABC）を示さない。
    {% elif facts.advice.abc is none %}
    管理基準値と将来予測は、資源管理方針に関する検討会で漁獲管理規則が定まるまでの暫定的なものであるため、
    本報告では生物学的許容漁獲量（ABC）を示さない。
    {% else %}
    採用された漁獲管理規則（{{ facts.advice.rule | rule }}
    {%- if several_scenarios %}、{{ t.scenario(facts.advice.scenario) }}{% endif %}）に基づく
    {{ facts.management_start | years }}の生物学的許容漁獲量（ABC）は{{ value.abc }}である。
    {{ t("alternatives.caveat", name=facts.advice.scenario) }}
    {% endif %}
    {% if results.warnings %}留意すべき事項{{ results.warnings | length }}件を{{ ref.section.conclusion }}に示した。{% endif %}

ecology:
  growth: >-
    年齢$t$における{{ settings.ecology.growth.length_name | text }} $L$（cm）と体重$W$（g）は、
    次式で表される（{{ ref.figure.growth }}）。
  maturity: >-
    {% set share = results.schedule("maturity") %}
    {% set first = share[share > 0].index[0] %}
    {% set full = share[share >= 1].index %}
    {% if results.at_age("maturity").nunique().max() > 1 %}成熟割合は年により異なる。{{ facts.biology_years | years }}の平均では、
    {% else %}本評価では、{% endif %}
    {% if share[first] >= 1 %}{{ first }}歳から成熟する
    {% else %}{{ first | aged }}で{{ (100 * share[first]) | number }}%が
    {% if full | length and share.loc[full[0]:].min() >= 1 %}、{{ full[0] }}歳以上ですべての個体が{% endif %}成熟する
    {% endif %}ものとした（{{ ref.figure.maturity }}）。

fishery:
  shares: >-
    {% set splits = settings.fishery.catch_shares.values() | list %}
    {{ facts.last_year | years }}の漁獲量の内訳を{{ ref.figure.catch_shares }}に示す。単独で最も大きな割合を占めたのは、
    {% for split in splits %}{% set top = split.shares | max(attribute="percent") %}
    {% if not loop.first %}、{% endif %}
    {{ split.name | text }}別では{{ top.name | text }}（{{ top.percent | exact }}%）
    {% endfor %}であった。
  catch: >-
    漁獲量は、{{ t("story", series=value.catch.all) }}（{{ ref.figure.catch }}、{{ ref.table.catch }}）。
    {{ t("fishery.provisional") }}
    {% set parts = results.fishery("catch") %}
    {% if not parts.empty and parts.iloc[-1].notna().all() %}{% set last = parts.iloc[-1] %}
    {{ last.name | years }}の漁獲量は「{{ settings.data.catch.parts[last.idxmax()] | text }}」が最も多く、
    全体の{{ (100 * last.max() / last.sum()) | number }}%を占めた。{% endif %}
  provisional: >-
    {% set years = settings.data.catch.provisional if settings.data.catch else [] %}
    {% if years %}{{ years | years }}の漁獲量は暫定値である。{% endif %}
  year: >-
    {% set month = settings.fishery.first_month %}
    {% if month > 1 %}漁期年は{{ t("month." ~ month) }}から翌年{{ t("month." ~ (month - 1)) }}までである。{% endif %}
  effort: >-
    {% set table = results.fishery("effort") %}
    {% set unit = settings.data.effort.unit | text %}
    漁獲努力量を{{ ref.figure.effort }}と{{ ref.table.effort }}に示す。
    {% for name, label in settings.data.effort.series.items() if table[name].notna().any() %}
    {% set series = table[name].dropna() %}
    「{{ label | text }}」は{{ series.idxmax() | years }}に最大の{{ series.max() | exact }} {{ unit }}
    {% if series.idxmax() != series.index[-1] %}となり、{{ series.index[-1] | years }}は{{ series.iloc[-1] | exact }} {{ unit }}であった
    {% else %}となった{% endif %}。
    {% endfor %}
  catch_at_age: >-
    {% set fish = results.at_age("catch_numbers").iloc[-1] %}
    {% set weight = results.at_age("catch").iloc[-1] %}
    漁獲尾数は{{ t("range", series=value.catch_numbers) }}の範囲で推移し、
    {{ facts.last_year | years }}は{{ value.catch_numbers }}であった（{{ ref.figure.catch_numbers_at_age }}）。同年の漁獲尾数は、
    {% for age in fish.nlargest(3).index %}{% if not loop.first %}、{% endif %}
    {{ age | aged }}（{{ (100 * fish[age] / fish.sum()) | number(1) }}%）
    {% endfor %}の順に多かった。重量では{{ weight.idxmax() | aged }}が最も多く、
    {{ (100 * weight.max() / weight.sum()) | number(1) }}%を占めた（{{ ref.figure.catch_at_age }}）。

status:
  index: >-
    {% set observed = results.table("indices", index=index, quantity="observed").dropna().set_index("year")["value"] %}
    {% set relative = results.relative_index(index).dropna() %}
    {{ t.index(index) }}は、{{ observed.index.tolist() | years }}について得られている
    （{{ ref.figure.indices }}、{{ ref.table["index_" ~ index] }}）。
    {% if observed.max() > observed.min() %}
    平均を1とした相対値は、{{ observed.idxmax() | years }}に最高の{{ relative.max() | number(2) }}、
    {{ observed.idxmin() | years }}に最低の{{ relative.min() | number(2) }}であった。
    {% if observed.index[-1] not in (observed.idxmax(), observed.idxmin()) %}
    {{ observed.index[-1] | years }}の値は{{ relative.iloc[-1] | number(2) }}であった。{% endif %}{% endif %}
  indices: >-
    {% set count = settings.data.indices | length %}
    {% set found = namespace(above=0) %}
    {% for index in settings.data.indices %}
    {% set observed = results.table("indices", index=index, quantity="observed")["value"].dropna() %}
    {% set found.above = found.above + (observed.iloc[-1] > observed.mean()) %}
    {% endfor %}
    資源量指標値は{{ count }}種類である（{{ ref.figure.indices }}、{{ ref.table.indices }}）。
    {% if found.above == count %}いずれも最新の値がその系列の平均を上回った。
    {% elif found.above == 0 %}最新の値がその系列の平均を上回ったものはなかった。
    {% else %}このうち{{ found.above | spelt }}種類で、最新の値がその系列の平均を上回った。{% endif %}
  msy: >-
    {% set adopted = settings.reference_points.adopted | default(none) %}
    現在の環境下におけるMSYは{{ t("format.estimate", v=value.msy) }}、これを実現する
    {{ t("term.managed") }}（{{ t("symbol.b_msy") }}）は{{ t("format.estimate", v=value.b_msy) }}である。
    {% if adopted %}{% set again = value.of_case("simulated") %}
    これらは{% if adopted.by %}{{ adopted.by | text }}で{% else %}すでに{% endif %}採用された値である。
    {% if settings.stock_recruit.adopted %}採用された再生産関係のもとで{% endif %}改めて推定すると、
    それぞれ{{ again.msy }}、{{ again.b_target }}となる。
    {% endif %}
    詳細は{{ ref.section.reference_points }}と{{ ref.table.reference_points }}に示す。
  kobe: >-
    MSYを実現する水準を基準とした{{ t("term.managed") }}と漁獲圧の推移を、神戸プロットとして{{ ref.figure.kobe }}に示す。
    {{ t("conclusion.levels") }}
    {% if value.b_bmsy.lower is not none %}{% set b, f = value.b_bmsy, value.f_fmsy %}
    {% set open = [b.lower <= 1 <= b.upper, f.lower <= 1 <= f.upper] %}
    これらの比の{{ t('term.level') }}区間はそれぞれ{{ b.lower }}〜{{ b.upper }}、{{ f.lower }}〜{{ f.upper }}であり、
    {% if open[0] and open[1] %}いずれも1を含む{% elif open[0] %}前者は1を含む{% elif open[1] %}後者は1を含む{% else %}いずれも1を含まない{% endif %}。
    {% endif %}同年の値は{{ ref.table.last_year }}にまとめた。
  trend_test: >-
    {% set trend = facts.trend %}
    {{ t("conclusion.trend") }}この期間の対数線形回帰による変化率は、年当たり{{ (100 * trend.change) | number(1) }}%であった
    （*p* {% if trend.p_value < 0.001 %}< 0.001{% else %}= {{ trend.p_value | number(3) }}{% endif %}）。
    この検定では、*p*が{{ settings.status.trend_significance | exact }}未満の場合に増加または減少と判定する。
    {% if trend.overridden %}検定のみによる判定は「{{ t("term." ~ trend.tested) }}」である。{% endif %}

conclusion:
  levels: >-
    {{ facts.last_year | years }}の{{ t("term.managed") }}は{{ t("symbol.b_msy") }}
    {{ t("term.side", a=value.b_bmsy, b=1, joining=true) }}[（{{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }}）]{.whole}、
    漁獲圧はMSYを実現する水準（Fmsy）{{ t("term.side", a=value.f_fmsy, b=1) }}[（F/Fmsy = {{ value.f_fmsy }}）]{.whole}。
  trend: >-
    {{ t("term.managed") }}の動向は、{{ (facts.trend.first_year ~ "-" ~ facts.last_year) | years }}の推移から
    {% if facts.trend.overridden %}、著者の判断により「{{ t("term." ~ facts.trend.verdict) }}」とした
    {% else %}「{{ t("term." ~ facts.trend.verdict) }}」と判断される{% endif %}。
  status: >-
    {% set f = value.f_fmsy.all %}
    {{ facts.last_year | years }}の資源量は{{ value.biomass }}
    {% if managed == "ssb" %}、親魚量は{{ value.ssb }}{% endif %}であった。
    {{ t("term.managed") }}はMSYを実現する水準{{ t("term.side", a=value.b_bmsy, b=1) }}。
    {{ t("conclusion.trend") }}
    漁獲圧はMSYを実現する水準{{ t("term.side", a=f[-1], b=1) }}。
    {% if f | length > 1 and f[-1] | string != f[-2] | string %}
    {{ f[-2].year | years }}と比べると、漁獲圧は{% if f[-1] > f[-2] %}上昇{% else %}低下{% endif %}した。{% endif %}
  warnings: 計算の過程で、以下の留意すべき事項が認められた。

diagnostics:
  index_fit: >-
    {% set rows = results.table("index_fit", case="base", index=index).set_index("year")["residual"] %}
    {% set worst = rows.abs().idxmax() %}
    {{ t.index(index) }}の対数残差の標準偏差は{{ t.residual_sd(index) | number(figures=3) }}であった。
    絶対値が最大の残差は、{{ worst | years }}の{{ rows[worst] | number(2) }}であった（{{ ref.figure["index_fit_" ~ index] }}）。
  retrospective: >-
    {% set rows = results.table("mohn", case=case).to_dict("records") %}
    {% if again | default(false) %}{{ case | case }}の場合（{{ ref.figure["retrospective_" ~ case] }}）、ρは
    {% else %}
    レトロスペクティブ解析として、直近年のデータを除いた{% if case == "base" %}資源評価{% else %}{{ case | case }}の推定{% endif %}を
    {{ rows[0].peels | spelt }}回行った（{{ ref.figure["retrospective_" ~ case] }}）。Mohn's ρ[@mohn1999]は、
    各回の最終年の推定値と、同じ年についての今回の推定値との相対差の平均であり、
    負の値は推定値がその後に上方修正されたことを表す。ρは
    {% endif %}
    {% for row in rows %}{% if not loop.first %}、{% endif %}
    {{- t("term." ~ row.quantity) }}で{{ row.rho | number(2) }}
    {%- endfor %}であった。

levels:
  share: >-
    {% if share == "minimum" %}
    {{ (settings.reference_points.minimum_years or facts.first_year ~ "-" ~ facts.last_year) | years }}の最低{{ t("term.managed") }}
    {% elif share == "recovery" %}{{ settings.reference_points.recovery.years }}年で回復できる最低の親魚量
    {% elif share == 0 %}資源が皆無となる水準
    {% else %}MSYの{{ (100 * share) | exact }}%の漁獲量が得られる{{ t("term.managed") }}{% endif %}
  limit: "{{ t('levels.share', share=settings.reference_points.limit) }}"
  ban: "{{ t('levels.share', share=settings.reference_points.ban) }}"
  definitions: >-
    {% set adopted = settings.reference_points.adopted | default(none) %}
    {{ t("label.b_target") }}（{{ t("symbol.b_target") }}）は、MSYを実現する{{ t("term.managed") }}（{{ value.b_target }}）である。
    {{ t("label.b_limit") }}（{{ t("symbol.b_limit") }}）は{{ t("levels.limit") }}（{{ value.b_limit }}）、
    {{ t("label.b_ban") }}（{{ t("symbol.b_ban") }}）は
    {% if value.b_ban %}{{ t("levels.ban") }}（{{ value.b_ban }}）{% else %}{{ value.b_ban }}{% endif %}である。
    {% if adopted %}これらは{% if adopted.by %}{{ adopted.by | text }}で{% else %}以前に{% endif %}定められた値であり、
    {{ ref.table.reference_points }}には本年度の再推定値を併記した。{% endif %}
  position: >-
    {% set now = value[managed] %}
    {% set ratios = value.f_fmsy.all %}
    {% set over = ratios | select("gt", 1) | list | length %}
    {{ facts.last_year | years }}の{{ t("term.managed") }}（{{ now }}）は、
    {{ t("label.b_target") }}{{ t("term.side", a=now, b=value.b_target, joining=true) }}、
    {{ t("label.b_limit") }}{{ t("term.side", a=now, b=value.b_limit, joining=true) }}、
    {{ t("label.b_ban") }}{{ t("term.side", a=now, b=value.b_ban) }}。
    漁獲圧は、{{ (ratios[0].year ~ "-" ~ ratios[-1].year) | years }}の
    {% if over == ratios | length %}すべての年でFmsyを上回った
    {% elif over == 0 %}いずれの年もFmsyを上回らなかった
    {% else %}{{ ratios | length }}年のうち{{ over }}年でFmsyを上回った{% endif %}（{{ ref.figure.kobe_levels }}）。
