format: 1
model: bsspm

report:
  style: working_paper
  languages: [en]
  species: {en: Pacific saury, ja: サンマ}
  scientific_name: Cololabis saira
  stock: {en: simulated North Pacific stock, ja: 北太平洋模擬系群}
  document_number: SHIGEN-2019-SIMULATED-SAURY
  simulated: true
  credit:
    en: >-
      The model, its cases and the fleets follow China’s 2019 stock assessment update for the North
      Pacific Fisheries Commission (NPFC). That paper’s data were not available, so
      scripts/simulate_saury.py generated these from values near its estimates.
    ja: >-
      モデル、ケースおよび漁業の構成は、中国が北太平洋漁業委員会（NPFC）に提出した2019年の資源評価に従う。
      同文書のデータは公開されていないため、その推定値に近い値からscripts/simulate_saury.pyで生成した。

data:
  catch: {file: catch.csv, unit: t}
  indices:
    survey:
      name: {en: biomass survey, ja: 資源量調査}
      file: indices.csv
      column: survey
      unit: {en: "10,000 t", ja: 万トン}
    japan_early:
      name: {en: Japanese early CPUE, ja: 日本前期CPUE}
      file: indices.csv
      column: japan_early
    japan_late:
      name: {en: Japanese late CPUE, ja: 日本後期CPUE}
      file: indices.csv
      column: japan_late
    russia:
      name: {en: Russian CPUE, ja: ロシアCPUE}
      file: indices.csv
      column: russia
    chinese_taipei:
      name: {en: Chinese Taipei CPUE, ja: 台湾CPUE}
      file: indices.csv
      column: chinese_taipei
    korea:
      name: {en: Korean CPUE, ja: 韓国CPUE}
      file: indices.csv
      column: korea
    china:
      name: {en: Chinese CPUE, ja: 中国CPUE}
      file: indices.csv
      column: china
    joint:
      name: {en: joint CPUE, ja: 統合CPUE}
      file: indices.csv
      column: joint

assessment:
  unit: ten thousand t
  priors:
    k: {uniform: [63, 1890]}
    r: {uniform: [0, 3]}
    shape: {uniform: [0, 3]}
    p1: {uniform: [0, 1]}
    b: {uniform: [0, 1]}
    sigma2: {inverse_gamma: [0.001, 0.001]}
    tau2: {inverse_gamma: [0.001, 0.001]}
    walk2: {inverse_gamma: [0.001, 0.001]}
  tuning:
    survey: {q: {uniform: [0, 1]}, exponent: 1, weight: 6}
    japan_early: {q: {uniform: [0, 1]}, exponent: 1, random_walk: true}
    japan_late: {q: {uniform: [0, 1]}}
    russia: {q: {uniform: [0, 5]}}
    chinese_taipei: {q: {uniform: [0, 1]}}
    korea: {q: {uniform: [0, 5]}}
    china: {q: {uniform: [0, 5]}}
  cases:
    nb1: {name: NB1}
    nb2:
      name: NB2
      changes:
        tuning: {japan_early: null, survey: {weight: 5}}
    ns1:
      name: NS1
      role: sensitivity
      changes: &wider_survey_prior
        tuning: {survey: {q: {uniform: [0, 2]}}}
    ns2: {name: NS2, role: sensitivity, like: nb2, changes: *wider_survey_prior}
    ns3:
      name: NS3
      role: sensitivity
      changes:
        first_year: 2001
        tuning:
          survey: {weight: 1}
          joint: {q: {uniform: [0, 1]}}
          japan_early: null
          japan_late: null
          russia: null
          chinese_taipei: null
          korea: null
          china: null
    ns4:
      name: NS4
      role: sensitivity
      like: ns3
      changes:
        first_year: 1980
        tuning:
          japan_early: {q: {uniform: [0, 1]}, exponent: 1, random_walk: true}

harvest_rule:
  horizon: 4
  criteria: {above_target: null}

projection:
  management_start: 2020
  last_year: 2024
  catch_multiples: [0, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3]
