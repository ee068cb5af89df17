# shigen diff. Plain text, which cannot read the results.
diff:
  title: What changed
  old: Old
  new: New
  part: {inputs: Inputs, settings: Settings, results: Key results, text: Text}
  kind: {added: Added, removed: Removed, changed: Changed, same_cells: Saved again with the same cells}
  changes: "{{ count }} change{% if count > 1 %}s{% endif %}"
  rows: "{{ count }} row{% if count > 1 %}s{% endif %}"
  unchanged: no changes
  not_compared: not compared
  more: "… and {{ count }} more on the page"
  more_text: "… and {{ count }} more on the page, counting rows of tables"
  written: "The page is {{ path }}"
  marks: Removed text is struck through, and added text is underlined. Figures are not compared.
  from_results: >-
    An HTML file holds no data files, so these are the inputs as the results hold them, in tonnes and
    individuals. A file can also change in ways that they do not show.
  from_sources: One side has no report, so only the authors’ prose files are compared.
  files: Data files
  file: File
  change: Change
  year: Year
  age: Age
  column: Column or cell
  key: Key
  item: Item
  relative: Change
  revisions: Revisions of the shared years
  shared: Years
  span: "{{ first }}–{{ last }}"
  largest_in: Most revised
  largest: Its change
  last_shared: Last year’s change
  note:
    text_only: This file holds no record of its inputs, settings and results, so only the text is compared.
    no_results: It has no results. Run shigen build to compare them too.
    no_report: It has no report in this language.
    stale: Its results are older than its inputs. Run shigen build to bring them up to date.
    unconfirmed: Its results may be older than its inputs, or come from another version of Shigen.
    stale_report: Its report is older than its files. Run shigen build to bring it up to date.
    simulated: "Simulated data: this is not a real stock."
    quick: "Quick precision: its results come from fewer replicates."
  input:
    catch: Catch (t)
    released: Fish released
    contribution_pct: Contribution rate (%)
    catch_numbers: Catch in number at age
    weight: Body weight at age (t)
    maturity: Maturity at age
    natural_mortality: Natural mortality at age
    indices: Abundance indices
    fishery: Parts of the catch, and effort
  quantity:
    biomass: Biomass
    ssb: Spawning biomass (SB)
    recruits: Recruits
    f: F
    b_bmsy: B/Bmsy or SB/SBmsy
    f_fmsy: F/Fmsy
    catch: Catch
    msy: MSY
    b_msy: Bmsy or SBmsy
    b_target: Target level
    b_limit: Limit level
    b_ban: Ban level
    f_msy: Fmsy
    abc: ABC
    mean_catch: Mean projected catch
    median_catch: Median projected catch
    p_target: Chance of exceeding the target
    p_limit: Chance of exceeding the limit
    trend: Trend
    rule: Harvest control rule
  trend: {rising: rising, stable: stable, falling: falling}
