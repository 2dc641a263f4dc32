import json
import os
import shutil
import threading
from pathlib import Path

import httpx
import pytest

from muntin.apps.workbench.server import Server, listen

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
QUIET_BROWSER = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
    "--no-first-run",
]


@pytest.fixture
def examples():
    return EXAMPLES


@pytest.fixture
def folder(tmp_path):
    """The working folder. Its parent stands for the rest of the disk."""
    (tmp_path / "work").mkdir()
    return tmp_path / "work"


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, trust_env=False, timeout=180) as client:
        yield client


@pytest.fixture
def upload(client):
    """Starts a project, and gives its path in the API."""

    def upload(content=None, name="house.csv", **settings):
        content = content or (EXAMPLES / name).read_bytes()
        reply = client.post(
            "/api/projects", params={"name": name, "settings": json.dumps(settings)}, content=content
        )
        assert reply.status_code == 201, reply.text
        return f"/api/projects/{reply.json()['id']}"

    return upload


@pytest.fixture
def address(folder):
    """Of a real server."""
    server, listener = Server(folder), listen(0)
    address = f"http://127.0.0.1:{listener.getsockname()[1]}"
    thread = threading.Thread(target=server.serve_on, args=[listener], daemon=True)
    thread.start()
    yield address
    server.app.state.bench.stop()
    server.should_exit = True
    thread.join(30)


@pytest.fixture(scope="module")
def browser():
    try:
        from playwright.sync_api import expect, sync_playwright
    except ImportError:
        _without("Playwright is not installed")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        _without("there is no `chromium` on the PATH")
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET_BROWSER)


def _without(reason):
    if os.environ.get("CI") == "true":
        pytest.fail(f"CI must run the browser tests, but {reason}")
    pytest.skip(reason)


@pytest.fixture
def new_page(browser, address):
    """Not opened yet. A test fails if a script does, or if the page asks anything of another host."""
    context = browser.new_context(base_url=address, viewport={"width": 1366, "height": 768})
    context.set_default_timeout(90_000)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda r: r.url.startswith((address, "data:", "blob:")) or faults.append(r.url))
    page.on("response", lambda r: r.status == 500 and faults.append(r.url))
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def page(new_page, client):
    """On the list of projects, with the default code chosen."""
    client.put("/api/workspace/code", json={"code": "ibc-2003"})
    new_page.goto("/")
    new_page.wait_for_selector(".drop")
    return new_page


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    return expect
