"""shigen.yaml, which holds what all the stocks of a workspace share."""

from pathlib import Path
from typing import Literal

from reporting.inputs.settings.fields import Section, Text
from reporting.inputs.settings.stock import Report
from reporting.inputs.stock_file import read_section

WORKSPACE_FILE = "shigen.yaml"


class WorkspaceSettings(Section):
    format: Literal[1]
    organisation: Text | None = None


def workspace_settings() -> WorkspaceSettings:
    path = Path(WORKSPACE_FILE)
    return read_section(path, WorkspaceSettings) if path.exists() else WorkspaceSettings(format=1)


def with_workspace_defaults(report: Report) -> Report:
    shared = workspace_settings().organisation
    return report.model_copy(update={"organisation": report.organisation or shared})
