"""The tutorial, with its commands and files taken from the page."""

import re
import shlex
import shutil

from pypdf import PdfReader
from workspace import ROOT, shigen


def follow_tutorial(folder, run=shigen):
    page = (ROOT / "docs" / "tutorial.md").read_text()
    stock = folder / "assessments/stocks/chub-mackerel/2019"
    for block in re.finditer(r"```(\w+)\n(.*?)```", page, re.S):
        kind, text = block.groups()
        if kind == "sh":
            for command, *arguments in map(shlex.split, text.splitlines()):
                if command == "cd":
                    folder /= arguments[0]
                else:
                    status, said = run(folder, *arguments)
                    assert status == 0, said
        elif kind == "yaml":
            old, key = (stock / "stock.yaml").read_text(), text.partition(":")[0]
            (stock / "stock.yaml").write_text(re.sub(rf"(?m)^{key}:\n(  .*\n)+", text, old))
        else:
            path = stock / re.findall(r"`([\w/]+\.(?:csv|md))`", page[: block.start()])[-1]
            assert path.exists() == (kind == "csv")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text.replace("\n", "\r\n").encode("cp932"))
    return folder


def test_from_the_workbook_to_a_japanese_pdf(reference_data, tmp_path):
    shutil.copy(reference_data / "chub-mackerel/published/tables_fy2019.xlsx", tmp_path)
    reports = follow_tutorial(tmp_path) / "reports/chub-mackerel/2019"
    pages = PdfReader(reports / "report.ja.pdf").pages[:5]
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert "マサバ太平洋系群の資源評価" in text
    assert re.search(r"まき網で漁獲される。2018年の漁獲量は\d{3},\d{3}トン", text)
    assert len(PdfReader(reports / "summary.ja.pdf").pages) == 2
    assert (reports / "tables.xlsx").exists()
