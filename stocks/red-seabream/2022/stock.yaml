format: 1
model: vpa

report:
  species: Japanese seabream
  scientific_name: Pagrus major
  stock: western Sea of Japan and East China Sea stock
  document_number: SHIGEN-2022-RED-SEABREAM
  credit: >-
    The data, the settings and the adopted values come from the FY2022 assessment of this stock by
    T. Shimose, T. Masubuchi and T. Iseki of the Japan Fisheries Research and Education Agency
    (FRA). Every estimate was computed anew, and neither they nor FRA have reviewed it.
  data_sets:
    - name: Catch in number by age and year
      source: >-
        Catch in weight by prefecture (Fisheries Agency and the eight prefectures from Tottori to
        Kagoshima), and the age composition of the catch
    - name: Natural mortality (M)
      source: Fixed by age, after Shimamoto (1999)
    - name: Abundance index
      source: Catch per day and operator in the large set nets of Shimane Prefecture
    - name: Hatchery releases
      source: >-
        Numbers released (National Association for Promotion of Productive Seas), and the share of
        hatchery fish in the catch (Shimane, Saga, Kumamoto and Kagoshima prefectures)

ecology:
  growth:
    length_name: fork length
    l_infinity: 78.14
    k: 0.1423
    t0: -0.35
    weight_coefficient: 0.0382
    weight_exponent: 2.825
    oldest_age: 20

fishery:
  catch_shares:
    gear:
      name: Fishery
      shares:
        - {name: Boat seine, percent: 53}
        - {name: Angling and longline, percent: 12}
        - {name: Small trawl, percent: 6}
        - {name: Gill net, percent: 6}
        - {name: Offshore bottom trawl, percent: 5}
    prefecture:
      name: Prefecture
      shares:
        - {name: Nagasaki, percent: 33}
        - {name: Fukuoka, percent: 29}

data:
  catch: {file: catch.csv, column: catch_t, unit: t, provisional: [2021]}
  catch_at_age: {file: catch_at_age.csv, unit: thousand}
  weight: {file: biology.csv, column: weight_kg, unit: kg}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: m}
  indices:
    set_net:
      name: Shimane set-net CPUE
      file: cpue.csv
      column: standardized
      unit: kg per operator-day
      nominal: nominal
      effort: effort_days
      effort_unit: operator-days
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
    by: the Research Institute Meeting of November 2021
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
    by: the Research Institute Meeting of November 2021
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
    base: {name: wild recruitment only}
    release: {name: continued hatchery releases, hatchery_years: 2017-2021}
