"""Saying why a run failed."""

import sys
from pathlib import Path

from reporting.files import full_disk
from reporting.workflow.layout import FAILURE


def explain_failures(since: float) -> None:
    """Print this run's messages last, below Snakemake's own account."""
    logs = [log for log in sorted(Path("logs").rglob("*.log")) if log.stat().st_mtime >= since]
    messages, failed = [], []
    for log in logs:
        text = log.read_text("utf-8", errors="replace")
        if FAILURE in text or "Traceback" in text:
            unexpected = f"a step failed unexpectedly. Its account is in {log}.\n"
            messages.append(text.partition(FAILURE)[2] or unexpected)
            failed.append(" ".join(log.parts[1:-1]))
    for message in dict.fromkeys(messages):
        print(f"\n{FAILURE}{message}", file=sys.stderr)
    if names := list(dict.fromkeys(filter(None, failed))):
        print(f"Not built: {', '.join(names)}.", file=sys.stderr)


def explain_full_disk() -> None:
    """For the very end of a run, since Snakemake itself may be what could not write."""
    if message := full_disk():
        print(f"\n{FAILURE}{message}", file=sys.stderr)
