"""Keeping tables of numbers from the engine, which would take seconds to hand them back."""

import re

# As grids.py writes them. No text in one has a backtick.
_GRID = re.compile(r'(?<=^```\{=html\}\n)<div class="grid [^`]*</table></div>(?=\n```$)', re.M)
_PLACE = re.compile(r'<div data-set-aside="(\d+)"></div>')


class SetAside:
    def __init__(self, source: str) -> None:
        self._grids: list[str] = []
        self.source = _GRID.sub(self._place_for, source)

    def _place_for(self, grid: re.Match[str]) -> str:
        self._grids.append(grid[0])
        return f'<div data-set-aside="{len(self._grids) - 1}"></div>'

    def restored(self, page: str) -> str | None:
        """None if one was not a table after all, as in a template's listing of code."""
        if list(map(int, _PLACE.findall(page))) != list(range(len(self._grids))):
            return None
        return _PLACE.sub(lambda place: self._grids[int(place[1])], page)
