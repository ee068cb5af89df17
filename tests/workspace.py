"""A scratch workspace, driven through Snakemake or, for speed, through its jobs directly."""

import html
import re
import shutil
import subprocess
import sys
from contextlib import chdir
from pathlib import Path

from ruamel.yaml import YAML

from reporting import load_stock, read_results
from reporting.fonts import data_url
from reporting.inputs.settings.stock import STEPS
from reporting.workflow import jobs
from reporting.workflow.layout import StockYear

ROOT = Path(__file__).parent.parent
PUBLISHED = ROOT / "tests" / "published"
SEABREAM = StockYear("red-seabream", "2022")
FLOUNDER = StockYear("pointhead-flounder", "2023")
SAURY = StockYear("simulated-saury", "2019")
MACKEREL = StockYear("simulated-mackerel", "2021")
POLLOCK = StockYear("simulated-pollock", "2020")


class Workspace:
    def __init__(self, root, stock, language="en"):
        self.root, self.stock, self.language = root, stock, language
        self.folder = root / stock.folder

    def with_shipped_stock(self):
        """In this workspace's language alone, since each one adds to the time of a build."""
        shutil.copytree(ROOT / self.stock.folder, self.folder)
        path = self.folder / "stock.yaml"
        path.write_text(re.sub(r"languages: .*", f"languages: [{self.language}]", path.read_text()))
        return self.with_workflow()

    def with_workflow(self):
        shutil.copy(ROOT / "Snakefile", self.root)
        shutil.copytree(ROOT / "profiles", self.root / "profiles")
        return self

    def copy_to(self, root):
        shutil.copytree(self.root, root)
        return Workspace(root, self.stock, self.language)

    def in_language(self, language):
        """The same folder, for drawing, writing and reading another language's report."""
        return Workspace(self.root, self.stock, language)

    def snakemake(self, *arguments, **options):
        command = [sys.executable, "-m", "snakemake", *map(str, arguments), "--cores", "8"]
        return subprocess.run(
            command,
            cwd=self.root,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            **options,
        )

    def build(self, *arguments):
        done = self.snakemake(*arguments)
        assert done.returncode == 0, done.stdout
        return done.stdout

    def pending(self, *arguments):
        """The rules that a run would execute."""
        return set(re.findall(r"^(?:local)?rule (\w+):", self.build(*arguments, "-n"), re.M)) - {
            "all"
        }

    def shigen(self, *arguments):
        return shigen(self.root, *arguments)

    def load(self):
        return load_stock(self.folder, self.stock.precision)

    def compute(self):
        settings = self.load().settings
        with chdir(self.root):
            for step in STEPS:
                for part in settings.parts(step):
                    jobs.compute(self.stock, step, part)
            jobs.collect(self.stock)
        return self.results()

    def draw(self):
        with chdir(self.root):
            jobs.figures(self.stock, self.language, "1")

    def write(self, engine="pandoc", *others):
        """Composes and renders the report, and returns its HTML."""
        with chdir(self.root):
            jobs.compose(self.stock, self.language)
            jobs.html(self.stock, self.language, engine, "report", *others)
        return self.report("html").read_text()

    def results(self):
        return read_results(self.root / self.stock.results)

    def report(self, kind):
        return self.root / self.stock.report(self.language, kind)

    def figure(self, name):
        return self.root / self.stock.figures(self.language) / f"{name}.svg"

    def edit(self, file, old, new):
        path = self.folder / file
        text = path.read_text()
        assert old in text, f"{old!r} is not in {file}"
        path.write_text(text.replace(old, new, 1))

    def set(self, **values):
        """`a__b=1` sets a.b in stock.yaml, and None deletes it."""
        path = self.folder / "stock.yaml"
        tree = YAML().load(path)
        for key, value in values.items():
            *parents, last = key.split("__")
            block = tree
            for parent in parents:
                block = block.setdefault(parent, {})
            if value is None:
                del block[last]
            else:
                block[last] = value
        YAML().dump(tree, path)

    def say(self, slot, text):
        (self.folder / "text" / self.language).mkdir(parents=True, exist_ok=True)
        (self.folder / "text" / self.language / f"{slot}.md").write_text(text)


def shigen(folder, *arguments):
    """The command's exit status and all that it printed."""
    command = [sys.executable, "-m", "reporting.commands", *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert "Traceback" not in done.stderr, done.stderr
    return done.returncode, done.stdout + done.stderr


def text_of(page):
    """What a reader sees, on one line."""
    page = re.sub(r"<(style|script|annotation)\b.*?</\1>", "", page, flags=re.S)
    page = re.sub(r"<[^>]*>", "", re.sub(r"</(td|th|p|h\d)>", " ", page))
    return " ".join(html.unescape(page).replace("\N{WORD JOINER}", "").split())


def picture(media_type, content):
    return f'<img alt="my map" src="{data_url(media_type, content)}">'
