"""Recording other estimates of natural mortality."""

from pathlib import Path

from reporting.inputs.fleet_cpue import read_fleet
from reporting.inputs.settings.mortality import MortalityEstimates
from reporting.models import natural_mortality as methods
from reporting.numerics.arrays import Ints
from reporting.results.findings import Findings
from reporting.results.schema import BASE


def record_mortality_estimates(
    findings: Findings, folder: Path, settings: MortalityEstimates, ages: Ints
) -> None:
    """A method that gives one M for all ages has no age."""
    if settings.widrig:
        found = methods.widrig(*read_fleet(folder, settings.widrig), settings.widrig)
        findings.add("mortality", method="widrig", value=found.natural_mortality)
        findings.add_values(
            "parameters",
            BASE,
            widrig_m=found.natural_mortality,
            widrig_error=found.error,
            widrig_slope=found.catchability,
        )
        years, from_ages = found.z.index.to_numpy()[:, None], found.z.columns
        findings.add(
            "at_age", case="widrig", quantity="z", year=years, age=from_ages, value=found.z
        )
        findings.add_series("widrig", found.z.index, z=found.mean_z, effort=found.effort)
    if settings.longest_life:
        findings.add("mortality", method="hoenig", value=methods.hoenig(settings.longest_life))
    if growth := settings.growth:
        for temperature in settings.temperatures:
            findings.add(
                "mortality",
                method=f"pauly={temperature:g}",
                value=methods.pauly(growth, temperature),
            )
        for method in (methods.chen_watanabe, methods.gislason):
            findings.add(
                "mortality",
                method=method.__name__,
                age=ages,
                value=method(growth, ages.astype(float)),
            )
