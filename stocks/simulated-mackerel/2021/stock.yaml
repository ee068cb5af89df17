format: 1
model: sam

report:
  style: model_comparison
  languages: [en]
  species: {en: chub mackerel, ja: マサバ}
  scientific_name: Scomber japonicus
  stock: {en: simulated Northwest Pacific stock, ja: 北西太平洋模擬系群}
  document_number: SHIGEN-2021-SIMULATED-MACKEREL
  simulated: true
  credit:
    en: >-
      The candidates, scenarios and measures follow the 2021 meeting of the North Pacific Fisheries
      Commission’s small working group on an operating model for chub mackerel.
      scripts/simulate_mackerel.py generated the data.
    ja: >-
      候補モデル、シナリオおよび評価指標は、北太平洋漁業委員会のマサバのオペレーティングモデルに関する
      小作業部会（2021年）に従う。データはscripts/simulate_mackerel.pyで生成した。

data:
  catch_at_age: {file: catch_at_age.csv, unit: million}
  weight: {file: biology.csv, column: weight_average, unit: g}
  maturity: {file: biology.csv, column: maturity_average}
  natural_mortality: {file: biology.csv, column: m_constant}
  indices:
    recruit_summer:
      {name: {en: summer recruit index, ja: 夏季加入量指標値}, file: indices.csv, column: recruit_summer}
    recruit_autumn:
      {name: {en: autumn recruit index, ja: 秋季加入量指標値}, file: indices.csv, column: recruit_autumn}
    age_one: {name: {en: age-1 index, ja: 1歳魚指標値}, file: indices.csv, column: age_one}
    egg: {name: {en: egg abundance, ja: 産卵量}, file: indices.csv, column: egg}
    dip_net: {name: {en: dip-net CPUE, ja: たもすくいCPUE}, file: indices.csv, column: dip_net}
    purse_seine: {name: {en: purse-seine CPUE, ja: まき網CPUE}, file: indices.csv, column: purse_seine}

# The stock's own assessment, which style: fra reports.
assessment: &sam
  process_sd: 0.01
  f_correlation: ar1
  tuning: &with_exponents
    recruit_summer: {follows: numbers, ages: 0, b: estimate}
    recruit_autumn: {follows: numbers, ages: 0, b: estimate}
    age_one: {follows: numbers, ages: 1, b: estimate}
    egg: {follows: ssb}
    dip_net: {follows: ssb}
    purse_seine: {follows: biomass}

stock_recruit:
  curve: beverton_holt

reference_points:
  current_f_years: 2017-2019

projection:
  management_start: 2021
  last_year: 2031
  runs: 1000

model_comparison:
  replicates: 2
  operating_models: [vpa, sam, catch_at_age, kalman]
  periods: [2016-2018, 2017-2019]
  candidates:
    vpa:
      name: {en: Ridge VPA, ja: リッジVPA}
      model: vpa
      assessment:
        terminal_f: {rule: estimate}
        likelihood: maximum_likelihood
        ridge: {lambda: 0.5}
        tuning: *with_exponents
    sam: {name: SAM, model: sam, assessment: *sam}
    catch_at_age:
      name: {en: Catch-at-age, ja: 年齢構成モデル}
      model: catch_at_age
      assessment:
        flat_from: 4
        tuning: &proportional
          recruit_summer: {follows: numbers, ages: 0}
          recruit_autumn: {follows: numbers, ages: 0}
          age_one: {follows: numbers, ages: 1}
          egg: {follows: ssb}
          dip_net: {follows: ssb}
          purse_seine: {follows: biomass}
    kalman:
      name: {en: Kalman cohort, ja: カルマン平滑化}
      model: kalman_cohort
      assessment: {tuning: *proportional}
    production:
      name: {en: Production, ja: 余剰生産モデル}
      model: bsspm
      assessment:
        unit: thousand t
        priors:
          k: {lognormal: [4000, 0.7]}
          r: {lognormal: [0.8, 0.5]}
          shape: {lognormal: [1, 0.5]}
          p1: {lognormal: [0.4, 0.5]}
          tau2: {inverse_gamma: [3, 0.1]}
        tuning:
          egg: &biomass_index {q: {log_uniform: [1.0e-6, 1]}, exponent: 1}
          dip_net: *biomass_index
          purse_seine: *biomass_index
  scenarios:
    a:
      name: {en: "Constant M, average biology", ja: M一定・平均的な成長と成熟}
    b:
      name: {en: "M by age, average biology", ja: 年齢別M・平均的な成長と成熟}
      natural_mortality: &m_by_age {file: biology.csv, column: m_by_age}
    c:
      name: {en: "Constant M, highest weight and maturity", ja: M一定・最高の体重と成熟率}
      weight: &heavy {file: biology.csv, column: weight_highest, unit: g}
      maturity: &early {file: biology.csv, column: maturity_highest}
    d:
      name: {en: "M by age, highest weight and maturity", ja: 年齢別M・最高の体重と成熟率}
      natural_mortality: *m_by_age
      weight: *heavy
      maturity: *early
    e:
      name: {en: "Constant M, lowest weight and maturity", ja: M一定・最低の体重と成熟率}
      weight: &light {file: biology.csv, column: weight_lowest, unit: g}
      maturity: &late {file: biology.csv, column: maturity_lowest}
    f:
      name: {en: "M by age, lowest weight and maturity", ja: 年齢別M・最低の体重と成熟率}
      natural_mortality: *m_by_age
      weight: *light
      maturity: *late
