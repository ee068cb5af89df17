format: 1
model: vpa

report:
  languages: [en, ja]
  species: {en: Japanese seabream, ja: マダイ}
  scientific_name: Pagrus major
  stock: {en: western Sea of Japan and East China Sea stock, ja: 日本海西部・東シナ海系群}
  document_number: SHIGEN-2022-RED-SEABREAM
  credit:
    en: >-
      The data, the settings and the adopted values come from the FY2022 assessment of this stock by
      T. Shimose, T. Masubuchi and T. Iseki of the Japan Fisheries Research and Education Agency
      (FRA). Every estimate was computed anew, and neither they nor FRA have reviewed it.
    ja: >-
      データ、設定および採用値は、水産研究・教育機構のT. Shimose、T. Masubuchi、T. Isekiによる
      本系群の令和4（2022）年度資源評価に基づく。推定値はすべて新たに計算したものであり、
      原著者および同機構の確認は受けていない。
  data_sets:
    - name: {en: Catch in number by age and year, ja: 年齢別・年別漁獲尾数}
      source:
        en: >-
          Catch in weight by prefecture (Fisheries Agency and the eight prefectures from Tottori to
          Kagoshima), and the age composition of the catch
        ja: >-
          県別漁獲量（水産庁、鳥取県から鹿児島県までの8県）、漁獲物の年齢組成
    - name: {en: Natural mortality (M), ja: 自然死亡係数（M）}
      source:
        en: Fixed by age, after Shimamoto (1999)
        ja: Shimamoto（1999）に従い年齢別に仮定
    - name: {en: Abundance index, ja: 資源量指標値}
      source:
        en: Catch per day and operator in the large set nets of Shimane Prefecture
        ja: 島根県の大型定置網における1日1経営体当たり漁獲量
    - name: {en: Hatchery releases, ja: 人工種苗放流}
      source:
        en: >-
          Numbers released (National Association for Promotion of Productive Seas), and the share of
          hatchery fish in the catch (Shimane, Saga, Kumamoto and Kagoshima prefectures)
        ja: >-
          放流尾数（全国豊かな海づくり推進協会）、人工種苗の混入率（島根県、佐賀県、熊本県、鹿児島県）

ecology:
  growth:
    length_name: {en: fork length, ja: 尾叉長}
    l_infinity: 78.14
    k: 0.1423
    t0: -0.35
    weight_coefficient: 0.0382
    weight_exponent: 2.825
    oldest_age: 20

fishery:
  catch_shares:
    gear:
      name: {en: Fishery, ja: 漁業種類}
      shares:
        - {name: {en: Boat seine, ja: 船びき網}, percent: 53}
        - {name: {en: Angling and longline, ja: 釣り・はえ縄}, percent: 12}
        - {name: {en: Small trawl, ja: 小型底びき網}, percent: 6}
        - {name: {en: Gill net, ja: 刺網}, percent: 6}
        - {name: {en: Offshore bottom trawl, ja: 沖合底びき網}, percent: 5}
    prefecture:
      name: {en: Prefecture, ja: 県}
      shares:
        - {name: {en: Nagasaki, ja: 長崎県}, percent: 33}
        - {name: {en: Fukuoka, ja: 福岡県}, percent: 29}

data:
  catch: {file: catch.csv, column: catch_t, unit: t, provisional: [2021]}
  catch_at_age: {file: catch_at_age.csv, unit: thousand}
  weight: {file: biology.csv, column: weight_kg, unit: kg}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: m}
  indices:
    set_net:
      name: {en: Shimane set-net CPUE, ja: 島根県大型定置網CPUE}
      file: cpue.csv
      column: standardized
      unit: {en: kg per operator-day, ja: kg/日・経営体}
      nominal: nominal
      effort: effort_days
      effort_unit: {en: operator-days, ja: 日・経営体}
      catch: catch_kg
      catch_unit: kg
  releases:
    file: releases.csv
    column: released_10k
    unit: ten thousand
    contribution_pct: contribution_next_year_pct
    # Not surveyed before the recruits of 2001. This is the mean of 2001-2020.
    assumed_contribution_pct: 4.9

assessment:
  terminal_f: {rule: selectivity_update, years: 2018-2020}
  tuning:
    set_net: {follows: biomass}
  recent_recruitment: {years: 2021, mean_of: 2018-2020}

diagnostics:
  retrospective_years: 5
  natural_mortality_change: 0.3

stock_recruit:
  curve: hockey_stick
  loss: least_squares
  autocorrelation: inner
  adopted:
    by: {en: the Research Institute Meeting of November 2021, ja: 2021年11月の研究機関会議}
    a: 1.20
    b: 12579
    sd: 0.063
    rho: 0.733
    recruits_unit: thousand
    ssb_unit: t

reference_points:
  current_f_years: 2020-2021
  selectivity: [0.97, 2.02, 1.85, 1.07, 1.10, 1.00, 1.00]
  adopted:
    by: {en: the Research Institute Meeting of November 2021, ja: 2021年11月の研究機関会議}
    unit: t
    msy: 6720
    b_target: 39300
    b_limit: 8960
    b_ban: 1440

harvest_rule:
  beta: 0.8
  adopted: false

projection:
  management_start: 2023
  last_year: 2053
  runs: 10000
  # FRA's tables imply that the residual of 2021 counted hatchery fish too.
  last_residual: total
  scenarios:
    base:
      name: {en: wild recruitment only, ja: 天然由来の加入のみ}
    release:
      name: {en: continued hatchery releases, ja: 種苗放流を継続}
      hatchery_years: 2017-2021
