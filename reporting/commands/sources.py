"""The tables under `data` in stock.yaml, one by one."""

from collections.abc import Iterator

from reporting.inputs.settings.fields import Source
from reporting.inputs.settings.stock import Data


def data_sources(data: Data) -> Iterator[tuple[str, Source]]:
    for key, setting in vars(data).items():
        if isinstance(setting, Source):
            yield f"data.{key}", setting
    for name, index in data.indices.items():
        yield f"data.indices.{name}", index
