"""`shigen preview`, as an author's browser sees it."""

import re
import signal
import subprocess
import sys
import urllib.error
import urllib.request
from functools import partial

import pytest


def test_the_page_follows_each_save_and_shows_a_fault(built, chromium):
    command = [sys.executable, "-m", "reporting.commands", "preview", "red-seabream", "--port", "0"]
    # Tests that were started in the background would pass on a deafness to Ctrl-C.
    hear = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    options = {"cwd": built.root, "stdout": subprocess.PIPE, "text": True, "preexec_fn": hear}
    with subprocess.Popen(command, **options) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            page = chromium.new_page()
            page.set_default_timeout(120_000)
            page.goto(address)
            page.wait_for_selector("#section-summary")
            built.say("comments", "Saved with {{ value.msy }}.")
            page.wait_for_selector("#section-comments:has-text('Saved with 6,720')")
            built.say("comments", "{{ value.mys }}")
            page.wait_for_selector("pre[role=alert]:has-text('comments.md, line 1')")
            assert "Saved with" in page.inner_text("#section-comments")
            page.close()

            for path, host, status in (("stocks/", "localhost", 404), ("", "other.example", 403)):
                request = urllib.request.Request(address + path, headers={"Host": host})
                with pytest.raises(urllib.error.HTTPError, match=str(status)):
                    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
        finally:
            process.kill()
