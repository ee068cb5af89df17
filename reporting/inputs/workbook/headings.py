"""What a title or a column's heading says that its numbers are."""

import re

from reporting.inputs.text import plain


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace("<", "(?<![a-z])").replace(">", "(?![a-z])"))


_FUTURE = _words(r"将来|予測|project|forecast|predict|<abc>")
_RESULT = _words(
    r"資源尾数|資源個体数|資源重量|(?:資源|親魚|加入|親魚資源)量(?!の?指[標数])|親魚尾数|加入尾数"
    r"|漁獲(?:死亡)?係数|漁獲割合|漁獲圧|再生産|選択率|残差|spr>|<rps>|<f>|<ssb>(?!.*index)"
    r"|biomass(?!.*ind[ei])|fishing mortality|(?:stock|population) (?:numbers|size)"
    r"|^(?:table \S+ )?(?:estimated )?(?:numbers?|abundance) (?:at|by) age|recruit(?:s|ment)>"
    r"(?!.*ind[ei])|selectivity|residual|exploitation"
)
_ANALYSIS = _words(r"(?:計算|解析|推定|評価)結果|<results?>|<estimates>")
_CATCH = _words(r"漁獲量|水揚げ?量|漁獲重量|<catch(?:es)?>(?! per|/| rate)|landings|<yield>")
_CATCH_IN_NUMBERS = _words(r"漁獲尾数|漁獲個体数|<caa>|<canum>|numbers? (?:of fish )?caught")
_SHARE = _words(r"割合|組成|比率|proportion|composition|share")
_EFFORT = _words(r"努力量|<effort>")
_IN_CATCH = _words(r"漁獲物|<catch>|landings")
_WEIGHT = _words(r"体重|<waa>|weights?>")
_MATURITY = _words(r"成熟|matur|<maa>")
_MORTALITY = _words(r"自然死亡|natural mortality|^m$")
_INDEX = _words(r"指標値?|指数|cpue|産卵量|<ind(?:ex|ices)>|catch (?:per|rate)")
_NOT_AN_INDEX = _words(
    r"努力量|網数|隻数|日数|<effort>|<cv>|<s\.?[de]>|標準[誤偏]差|変動係数|信頼|[上下]限|lower|upper"
    r"|<ci>|備考|<notes?>|remarks|残差|residual|予測|predicted|fitted"
)
_TOTAL = re.compile(r"(?:漁獲量 ?)?(?:[合総]?計|総漁獲量)|(?:grand )?total(?: catch)?")


def _normal(text: str) -> str:
    return re.sub("[_-]", " ", plain(text).lower())


def is_projection(text: str) -> bool:
    return bool(_FUTURE.search(_normal(text)))


def is_result(text: str) -> bool:
    return bool(_RESULT.search(_normal(text)))


def is_analysis(title: str) -> bool:
    """A table of results may repeat an input beside them, usually rounded."""
    return bool(_ANALYSIS.search(_normal(title))) or is_result(title)


def is_catch(text: str) -> bool:
    return bool(_CATCH.search(_normal(text))) and not (is_index(text) or "%" in plain(text))


def is_total(heading: str) -> bool:
    return bool(_TOTAL.fullmatch(heading))


def is_index(text: str) -> bool:
    return bool(_INDEX.search(_normal(text)))


def is_effort(text: str) -> bool:
    return bool(_EFFORT.search(_normal(text)))


def accompanies_index(heading: str) -> bool:
    return bool(_NOT_AN_INDEX.search(_normal(heading))) or is_catch(heading)


def at_age_key(text: str, dimensions: set[str], in_tonnes: bool) -> str | None:
    """The key under `data` for values by age, if the text names exactly one."""
    words = _normal(text)
    keys = set()
    # 漁獲量 is a weight unless its unit says otherwise; "catch at age" is a count.
    counted = "count" in dimensions or (not dimensions and "catch" in words)
    in_numbers = is_catch(text) and counted and not _WEIGHT.search(words)
    if (in_numbers or _CATCH_IN_NUMBERS.search(words)) and not _SHARE.search(words):
        keys.add("catch_at_age")
    # "Catch weight at age" in tonnes is the whole catch, not the weight of one fish.
    if _WEIGHT.search(words) and not in_tonnes:
        keys.add("catch_weight" if _IN_CATCH.search(words) else "weight")
    if _MATURITY.search(words):
        keys.add("maturity")
    if _MORTALITY.search(words.partition("(")[0].strip()):
        keys.add("natural_mortality")
    return keys.pop() if len(keys) == 1 and not (is_result(text) or is_index(text)) else None
