"""Runs one job: `python -m reporting.workflow JOB [STOCK YEAR PRECISION [ARGUMENT ...]]`."""

import os
import sys

from reporting.workflow import killed, pacing, warm


def main(*arguments: str) -> None:
    pacing.use_one_thread()
    pacing.collect_garbage_seldom()
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    if arguments[0] == "--serve":
        warm.serve(int(arguments[1]), run)
        return
    killed.follow()
    if (status := warm.hand_over(list(arguments))) is None:
        run(*arguments)
    else:
        sys.exit(status)


def run(job: str, *arguments: str) -> None:
    # Not above: most jobs only hand themselves over, and should start quickly.
    from reporting.errors import FitError, ShigenError
    from reporting.files import explained
    from reporting.workflow import jobs
    from reporting.workflow.layout import FAILURE, StockYear

    stock = [StockYear(*arguments[:3])] if arguments else []
    if stock:
        pacing.pace(job, stock[0].folder)
    try:
        getattr(jobs, job)(*stock, *arguments[3:])
    except FitError as error:
        sys.exit(f"{FAILURE}{stock[0].folder}: {error} No advice was written.")
    except ShigenError as error:
        sys.exit(f"{FAILURE}{error}")
    except OSError as error:
        sys.exit(f"{FAILURE}{explained(error, job)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
