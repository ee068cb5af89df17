"""Axes that cost the layout less."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox


class Panel(Axes):
    """Constrained layout measures each panel twice, which is a third of the cost of a figure.

    While its ticks and texts stay the same, a panel's labels reach as far beyond it as they did.
    """

    _measured: tuple[Any, Any] | None = None

    def get_tightbbox(self, renderer: Any = None, *arguments: Any, **options: Any) -> Bbox | None:
        if not options.get("for_layout_only") or self.get_aspect() != "auto":
            return super().get_tightbbox(renderer, *arguments, **options)
        if self._measured is None or self._measured[0] != self._lettering():
            for spine in self.spines.values():
                spine.set_in_layout(False)  # the tick labels lie beyond them
            if (whole := super().get_tightbbox(renderer, *arguments, **options)) is None:
                return None
            self._measured = self._lettering(), np.array(whole.extents) - self.bbox.extents
        return Bbox.from_extents(*self.bbox.extents + self._measured[1])

    def _lettering(self) -> list[Any]:
        axes = self.xaxis, self.yaxis
        return [
            *((list(axis.get_majorticklocs()), axis.get_label_text()) for axis in axes),
            *(self.get_title(side) for side in ("left", "center", "right")),
            len(self.texts),
        ]
