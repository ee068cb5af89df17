# A draft's controls, which are plain text, and the comments and responses, which are Markdown.
review:
  draft: Draft
  tools: Review tools
  details: Details
  hint: >-
    To comment, select some text or click a paragraph’s number. Click a dotted number or a table cell to see what it is.
  attention: Diagnostics that need attention
  attention_link: Diagnostics ({{ results.warnings | length }})
  no_warnings: The calculations raised no warning.
  see_diagnostics: "{{ ref.section.diagnostics }} has all the diagnostics."
  download: Data (CSV)
  enlarge: Enlarge
  close: Close
  comment: Comment
  comments: Comments
  comment_on: Comment on the selection
  your_comment: Your comment
  your_name: Your name
  done: Done
  edit: Edit
  delete: Delete
  confirm_delete: Delete this comment?
  save: Save as a file
  load: Load a saved file
  kept: This browser keeps your comments as you type. Save them as a file, and send that to the author.
  not_kept: This browser cannot keep your comments. Save them as a file before you close the page.
  not_loaded: That file holds no comments on this report.
  stale: This passage has changed since you commented.
  label: {full: Full value, definition: Definition, stored: Stored in}
  full: >-
    {{ number }} {{ {"mass": "t", "count": "fish", "per_mass": "fish per tonne", "percent": "%"}.get(dimension, "") }}
  definition: >-
    {% if limit %}The {{ limit }} limit of the {{ t.interval }}% interval of {{ what }}{% else %}{{ what | opening }}{% endif %}
    {%- if year %}, in {{ year }}{% endif %}{% if rule %}, under {{ rule | rule }}{% endif %}{% if case %}, in the case “{{ case }}”{% endif %}.
  stored: >-
    results/{{ facts.stock }}/{{ facts.year }}/{{ file }} ({% for key, one in where.items() %}{{ key }} = {{ one }}{{ ", " if not loop.last }}{% endfor %})
  derived: Worked out in this sentence from the stored results and settings, in the unit shown.
  not_stored: Not stored by itself. Its sources are in results/{{ facts.stock }}/{{ facts.year }}/.
  cell_stored: >-
    reports/{{ facts.stock }}/{{ facts.year }}/tables.xlsx, on this table’s sheet and in its units. It comes from results/{{ facts.stock }}/{{ facts.year }}/.

  page_title: "Comments and responses: {{ t('front.page_title') }}"
  heading: >-
    Responses to the review of the FY{{ facts.year }} assessment of {{ report.species | text }}, {{ report.stock | text }}
  introduction: >-
    {% set altered = comments | rejectattr("state", "eq", "same") | list | length %}
    This document holds {{ comments | length | spelt }} comment{% if comments | length != 1 %}s{% endif %}. The numbers of sections,
    paragraphs, figures and tables are those of the present report.
    {% if altered %}{{ altered | spelt | opening }} {% if altered == 1 %}concerns a passage that has{% else %}concern passages that have{% endif %} since changed.{% endif %}
  comment_heading: Comment {{ comment.number }}{% if comment.reviewer %} ({{ comment.reviewer }}){% endif %}
  place: >-
    {% if comment.state != "gone" %}On {{ comment.place }}{% if comment.paragraph %}, paragraph {{ comment.paragraph }}{% endif %}{% endif %}
  earlier_text: "The reviewer first wrote:"
  changed: "**This passage has changed since the comment was made.** {% if now %}It now reads: {{ now }}{% endif %}"
  gone: "**This passage has been removed or rewritten since the comment was made.**"
  response: Response
  unanswered: "*Not answered yet.*"

response_number:
  summary:
    figure: "Fig.\u00a0R{{ number }}"
    table: "Table\u00a0R{{ number }}"

# As they stand inside a sentence.
summarised:
  mean: the mean over the projected runs of {{ of }}
  median: the median over the projected runs of {{ of }}
  lower: the lower {{ t.interval }}% limit over the projected runs of {{ of }}
  upper: the upper {{ t.interval }}% limit over the projected runs of {{ of }}
  error: the Monte Carlo standard error of the projected mean of {{ of }}
  recent: the mean over {{ t("posterior.period") }} of {{ of }}

definition:
  abc: the acceptable biological catch, which is the {{ facts.centre }} projected catch of {{ facts.management_start }} under the adopted rule
  biomass: the weight of the stock at the start of the year
  ssb: spawning biomass, the weight of the mature fish
  ssb_share_pct: spawning biomass as a share of all biomass
  catch: the weight caught
  catch_numbers: the number of fish caught
  catch_discrepancy_pct: the largest gap between catch at age times weight and the total catch
  numbers: the number of fish at the start of the year
  recruits: the number of fish of the youngest age
  wild_recruits: the number of recruits that were spawned in the wild
  hatchery_recruits: the number of recruits that came from hatcheries
  unreplaced_recruits: the number of recruits as estimated, before it was replaced
  released: the number of hatchery fish released
  contribution_pct: hatchery fish as a share of the recruits
  release_survival: hatchery recruits over the number released
  rps: wild recruits over the spawning biomass that produced them
  f: fishing mortality{% if "ages" in facts %}, as a mean over ages{% endif %}
  f_current: the current fishing mortality, as a mean over ages
  exploitation_pct: catch as a share of biomass
  exploitation_pct_msy: catch as a share of biomass at Fmsy
  spr_pct: spawning per recruit as a share of that without fishing
  spr_pct_msy: spawning per recruit at Fmsy as a share of that without fishing
  spr_pct_current: spawning per recruit at the current F as a share of that without fishing
  generation_time: the mean age of the spawners of an unfished cohort, in years
  surplus_production: the change in biomass plus the catch
  msy: maximum sustainable yield
  msy_error: the Monte Carlo standard error of MSY
  f_msy: the fishing mortality that gives MSY
  f_msy_to_current: Fmsy over the current F
  f_01: the F at which the slope of yield per recruit is a tenth of that at zero
  f_max: the F that gives the highest yield per recruit
  b_msy: the {{ t("term.managed") }} that gives MSY
  b_msy_error: the Monte Carlo standard error of {{ t("symbol.b_msy") }}
  biomass_msy: the whole biomass at MSY
  b_target: the target reference point, the {{ t("term.managed") }} that gives MSY
  b_target_error: the Monte Carlo standard error of the target
  b_limit: the limit reference point, {{ t("levels.limit") }}
  b_ban: the fishing ban level, {{ t("levels.ban") }}
  b_min: the lowest estimated {{ t("term.managed") }}
  b_bmsy: "{{ t('term.managed') }} over its level at MSY"
  f_fmsy: fishing mortality over Fmsy{% if "ages" in facts %}, through %SPR{% endif %}
  last_b_bmsy: the last year’s SB over its level at MSY
  last_f_fmsy: the last year’s fishing mortality over Fmsy
  b_k: biomass over the carrying capacity
  bmsy_k: Bmsy over the carrying capacity
  k: the carrying capacity
  r: the intrinsic growth rate
  n: the shape parameter of the production curve
  sr_a: the slope of the stock-recruit curve at the origin, in fish per tonne
  sr_b: the parameter b of the stock-recruit curve
  sr_sd: the standard deviation of the log recruitment deviations
  sr_rho: the autocorrelation of the log recruitment deviations
  objective: the value of the objective at the fit
  survey_intercept: the intercept of log abundance on the log survey
  survey_slope: the slope of log abundance on the log survey
  widrig_m: natural mortality from the regression of total mortality on effort
  widrig_error: the standard error of natural mortality from that regression
  widrig_slope: the slope of total mortality on effort
  p_target: the share of projected runs at or above the target
  p_limit: the share of projected runs at or above the limit
  p_ban: the share of projected runs at or above the ban level
  p_short: the share of projected runs in which the stock cannot supply the catch
  p_green: the probability of the green Kobe quadrant
  p_yellow: the probability of the yellow Kobe quadrant
  p_orange: the probability of the orange Kobe quadrant
  p_red: the probability of the red Kobe quadrant
  p_red_recent: the probability that the recent mean lies in the red Kobe quadrant
