"""Moving the years in stock.yaml on by one, keeping its comments and layout."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic import TypeAdapter

from reporting.inputs.settings.fields import YearRange, Years

# These mean "the latest years", so they move.
_SLIDING = (
    "assessment.terminal_f.years",
    "assessment.recent_recruitment.years",
    "assessment.recent_recruitment.mean_of",
    "reference_points.current_f_years",
    "reference_points.biology_years",
    "projection.management_start",
    "projection.last_year",
    "projection.*.*.hatchery_years",
    "data.last_year",
)
# These grow if they reached the end of the data.
_GROWING = ("assessment.tuning.*.years",)
# These were decided for particular years, so only the analyst can move them.
_DECIDED = (
    "stock_recruit.years",
    "stock_recruit.regimes",
    "model_comparison.periods",
    "reference_points.minimum_years",
    "projection.constant_catch.years",
    "projection.*.*.resample_years",
    "projection.*.*.constant_catch.years",
    "projection.*.*.catch_change.years",
    "data.releases.assumed_contribution_pct",
)
_REPEATED_UNDER = ("", "sensitivity.*.changes.", "model_comparison.candidates.*.")
_years = TypeAdapter(YearRange).validate_python


@dataclass
class Changes:
    moved: list[str] = field(default_factory=list)
    to_review: list[str] = field(default_factory=list)
    to_add: list[str] = field(default_factory=list)


def move_on(tree: Any, fiscal_year: int, last_year: int) -> Changes:
    """Edits `tree` in place. The years are those of the assessment that it comes from."""
    changes = Changes()

    def put(key: str, block: Any, value: Any) -> None:
        name = key.rpartition(".")[2]
        changes.moved.append(f"{key}: {block.get(name, 'unset')} -> {value}")
        block[name] = value

    for key, block, value in _found(tree, *_SLIDING):
        put(key, block, _written(_years(value).earlier(-1)))
    for key, block, value in _found(tree, *_GROWING):
        if (years := _years(value)).last >= last_year:
            put(key, block, _written(Years(years.first, years.last + 1)))
    for key, block, value in _found(tree, "data.catch.provisional"):
        put(key, block, [year + 1 for year in value])
    for key, block, value in _found(tree, "report.document_number"):
        if str(fiscal_year) in value:
            put(key, block, value.replace(str(fiscal_year), str(fiscal_year + 1)))
        changes.to_review.append(f"{key} may need this year's number.")
    for key, block, _ in _found(tree, "report.official"):
        if block["official"]:
            put(key, block, False)
    for key, block, _ in _found(tree, "report.status"):
        if block["status"] != "draft":
            put(key, block, "draft")
    rule = tree.get("harvest_rule") or {}
    if rule.get("adopted") and rule.get("horizon", 10) > 1:  # an adopted target year stands
        put("harvest_rule.horizon", rule, rule.get("horizon", 10) - 1)
    changes.to_review += [f"{key} stays as it was." for key, _, _ in _found(tree, *_DECIDED)]
    _retire(tree, last_year, changes)
    return changes


def _retire(tree: Any, last_year: int, changes: Changes) -> None:
    """Values that describe the old year would look right under the new one, and be wrong."""
    for key, block, _ in _found(tree, "fishery.catch_shares"):
        del block["catch_shares"]
        if not block:
            tree.pop("fishery", None)
        changes.to_add.append(f"{key} for {last_year + 1}, if wanted; last year's are left out")
    for key, block, _ in _found(tree, "assessment.recent_recruitment.fixed"):
        block["fixed"] = [*block["fixed"][1:], "TODO"]
        changes.to_add.append(f"{key}: the recruits of {last_year + 1}")
    for key, block, _ in _found(tree, "status.trend"):
        del block["trend"]
        changes.to_review.append(f"{key} was a judgement on last year's results, and is removed.")
    for key, _, betas in _found(tree, "projection.*.*.beta_by_year"):
        for year in [year for year in betas if year < tree["projection"]["management_start"]]:
            del betas[year]
            changes.to_review.append(f"{key} has lost {year}, which is now before management.")


def _written(years: Years) -> str | int:
    return str(years) if len(years) > 1 else years.first


def _found(tree: Any, *patterns: str) -> list[tuple[str, Any, Any]]:
    """Dotted key, block and value of each match, in cases and candidates too. Each block once."""
    found: dict[tuple[int, str], tuple[str, Any, Any]] = {}
    for pattern in patterns:
        places = [prefix + pattern for prefix in _REPEATED_UNDER]
        if pattern.startswith("assessment."):
            places.append(pattern.replace("assessment.", "assessment.cases.*.changes.", 1))
        for place in places:
            for path, block in _walk(tree, place.split("."), []):
                found.setdefault((id(block), path[-1]), (".".join(path), block, block[path[-1]]))
    return list(found.values())


def _walk(block: Any, pattern: list[str], path: list[str]) -> Iterator[tuple[list[str], Any]]:
    for key in block if isinstance(block, dict) else ():
        if pattern[0] in ("*", key) and block[key] is not None:
            if pattern[1:]:
                yield from _walk(block[key], pattern[1:], [*path, str(key)])
            else:
                yield [*path, str(key)], block
