"""Times a real workbench on 5,000 different panes, and watches its memory over reloads. Linux only."""

import contextlib
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import httpx

PANES, RELOADS = 5000, 150


def schedule(count: int = PANES) -> str:
    pick = random.Random(0)
    rows = (
        f"W{n},window,{pick.randint(12, 96)} in,{pick.randint(12, 96)} in,{pick.randint(0, 60)} in,"
        f"{pick.choice(['annealed', 'tempered'])},{pick.choice(['none', 'door', 'stairs'])},0 in\n"
        for n in range(count)
    )
    return "id,element,width,height,sill height,glass,near,walking surface distance\n" + "".join(rows)


def town(limit: int) -> str:
    return f'amendment town "Town" amends ibc-2003\namend 2406.3 item 7: replace 18 in with {limit} in\n'


@contextlib.contextmanager
def serving(folder: str) -> Iterator[tuple[httpx.Client, int]]:
    command = [sys.executable, "-m", "muntin", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            [address] = re.findall(r"http://\S+", server.stdout.readline())
            with httpx.Client(base_url=f"{address}api", trust_env=False, timeout=600) as client:
                client.event_hooks["response"] = [httpx.Response.raise_for_status]
                yield client, server.pid
        finally:
            server.terminate()


def timed(title: str, request: Callable[..., httpx.Response], times: int = 5) -> httpx.Response:
    seconds = []
    for turn in range(times):
        start = time.perf_counter()
        reply = request(turn)
        seconds.append(time.perf_counter() - start)
    print(f"{title:<28}{statistics.median(seconds):8.3f} s, the median of {times}", flush=True)
    return reply


def time_requests(client: httpx.Client) -> None:
    content = schedule()
    made = timed("Upload and check", lambda _: client.post("/projects?name=a.csv", content=content))
    project, sorts = f"/projects/{made.json()['id']}", ["id", "width", "height", "clauses", "verdict"]
    timed("Sort", lambda n: client.get(f"{project}/verdicts?sort={sorts[n]}"))
    timed("Filter", lambda n: client.get(f"{project}/verdicts?search=W{n + 1}"))
    timed("Open a pane", lambda n: client.get(f"{project}/subjects/{n}"))
    ids = [f"W{n}" for n in range(PANES)]

    def answer(n: int) -> httpx.Response:
        client.post(f"{project}/answers", json={"fact": "door_distance", "value": f"{n + 9} in", "ids": ids})
        return client.get(f"{project}/verdicts")

    timed("Answer for all, new table", answer)
    for format in ("xlsx", "html"):
        timed(f"Report, {format}", lambda _, format=format: client.get(f"{project}/report.{format}"), 1)
    for route in ("check", "cases", project[1:], "proof"):
        draft, title = {"file": "town.rules", "text": town(24)}, f"Draft: {route.split('/')[0]}"
        timed(title, lambda _, route=route, draft=draft: client.post(f"/drafts/{route}", json=draft), 3)


def watch_memory(client: httpx.Client, pid: int, folder: Path) -> None:
    for turn in range(1, RELOADS + 1):
        (folder / "town.rules").write_text(town(18 + turn))
        client.post("/explain", json={"code": "town.rules", "subject": {"id": "W1", "element": "window"}})
        if turn % 30 == 0:
            [resident] = re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
            print(f"After {turn} reloads: {int(resident) / 1024:.0f} MiB", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        with serving(folder) as (client, _):
            time_requests(client)
        with serving(folder) as (client, pid):
            watch_memory(client, pid, Path(folder))
