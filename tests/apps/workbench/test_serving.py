"""The real server: many requests at once, reloads, long work, and the command that starts it."""

import asyncio
import functools
import gc
import os
import re
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from muntin.apps.cli import run
from muntin.apps.workbench import workers
from muntin.apps.workbench.refusals import Unavailable
from muntin.apps.workbench.routes import amending
from muntin.language.code import Code
from muntin.network.program import Program

FIRST = 'amendment town "Town" amends ibc-2003\n'
SMALL_CODE = """code small "Small"
fact gap: length
clause 1.1 "Gaps"
  when gap < 18 in and gap > 0 in
  forbid "It is too narrow."
"""


@pytest.fixture
def small_code(folder):
    (folder / "small").mkdir()
    (folder / "small" / "small.rules").write_text(SMALL_CODE)


def town(limit):
    return f'amendment town "Town" amends small\namend 1.1: replace 18 in with {limit + 1} in\n'


def violations(client, code):
    subjects = [{"id": str(gap), "gap": f"{gap} in"} for gap in range(80)]
    return client.post("/api/check", json={"code": code, "subjects": subjects}).json()["counts"]["violates"]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_requests_at_once_each_get_their_own_code(client, folder, small_code):
    """There are more codes than are kept, so rulesets are made and dropped while others run."""
    limits = list(range(20, 40))
    for limit in limits:
        (folder / f"{limit}.rules").write_text(town(limit))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda limit: violations(client, f"{limit}.rules"), limits * 3)) == limits * 3


def test_of_saves_at_once_one_wins_and_of_answers_none_is_lost(client, folder):
    def save(text, version):
        return client.put("/api/rules", json={"file": "town.rules", "text": text, "version": version})

    def answer(id):
        client.post(f"{project}/answers", json={"fact": "height", "value": "1 ft", "ids": [id]})

    version = save("", None).json()["version"]
    made = client.post("/api/projects?name=a.csv", content=b"id,width\nA,1 ft\nB,1 ft\nC,1 ft\nD,1 ft\n")
    project = f"/api/projects/{made.json()['id']}"
    with ThreadPoolExecutor(4) as pool:
        statuses = dict(
            zip("ABCD", pool.map(lambda text: save(text, version).status_code, "ABCD"), strict=True)
        )
        list(pool.map(answer, "ABCD"))
    assert sorted(statuses.values()) == [200, 409, 409, 409]
    assert statuses[(folder / "town.rules").read_text()] == 200
    assert sorted(each["ids"][0] for each in client.get(project).json()["answers"]) == list("ABCD")


def test_reloads_keep_no_more_than_the_latest_rules(client, upload, folder, small_code):
    def alive():
        gc.collect()
        kinds = [type(each) for each in gc.get_objects()]
        return kinds.count(Code), kinds.count(Program), sum(kind.__name__ == "Ruleset" for kind in kinds)

    def reload(limits):
        for limit in limits:
            (folder / "town.rules").write_text(town(limit))
            assert violations(client, "town.rules") == limit
            assert client.get(f"{project}/subjects/0").status_code == 200
            assert client.get("/api/graph?code=town.rules&provision=1.1").status_code == 200
            client.post("/api/drafts/check", json={"file": "draft.rules", "text": town(limit)})
        return alive()

    (folder / "town.rules").write_text(town(19))
    project = upload(b"id,gap\nA,1 in\n", "gaps.csv", code="town.rules")
    # The engine's own small caches fill first.
    settled = reload(range(20, 29))
    assert all(now <= before for now, before in zip(reload(range(30, 40)), settled, strict=True))


class Endless:
    """Stands for a proof that never ends."""

    def __call__(self):
        raise AssertionError("A proof must not be run in the server's process.")

    def __reduce__(self):
        return time.sleep, (600,)


def test_slow_proofs_block_nothing_and_stop_when_nobody_waits(client, monkeypatch, examples):
    started, take = [], workers._take

    def recording():
        started.append((process := take()).child)
        return process

    monkeypatch.setattr(amending, "proof_of", Endless())
    monkeypatch.setattr(workers, "_take", recording)
    proof = client.build_request("POST", "/api/drafts/proof", json={"file": "town.rules", "text": FIRST})
    head = "".join(f"{name}: {value}\r\n" for name, value in proof.headers.items())
    callers = [socket.create_connection((proof.url.host, proof.url.port)) for _ in range(5)]
    for caller in callers:
        caller.sendall(f"POST {proof.url.path} HTTP/1.1\r\n{head}\r\n".encode() + proof.content)
    wait_until(lambda: len(started) == 2)
    made = client.post("/api/projects?name=window.yaml", content=(examples / "window.yaml").read_bytes())
    assert client.get(f"/api/projects/{made.json()['id']}/subjects/0/fixes").json()["options"]
    assert [process.poll() for process in started[:2]] == [None, None]
    for caller in callers:
        caller.close()
    idle = workers._idle
    wait_until(lambda: all(p.returncode is not None or p in [each.child for each in idle] for p in started))
    assert None not in [process.returncode for process in started[:2]]


def test_a_process_is_kept_for_the_next_job_unless_it_has_died(monkeypatch):
    async def jobs():
        pool = workers.Workers(1, seconds=60)
        first, second = await pool.run(os.getpid), await pool.run(os.getpid)
        with pytest.raises(Unavailable, match="The work failed"):
            await pool.run(functools.partial(os._exit, 1))
        return first, second, await pool.run(os.getpid)

    monkeypatch.setattr(workers, "_SECONDS_TO_SWELL", 60)
    first, second, third = asyncio.run(jobs())
    assert os.getpid() != first == second != third


def test_a_port_in_use_gets_a_clear_message(capsys, monkeypatch):
    monkeypatch.setattr(gc, "set_threshold", lambda *_: None)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert run(["serve", "--port", str(port)]) == 2
    assert f"Port {port} is already in use" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="it sends a POSIX signal")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_command_serves_until_it_is_stopped(folder, stop):
    command = [sys.executable, "-m", "muntin", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=folder, **pipes) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assert "<title>Muntin" in httpx.get(address, trust_env=False, timeout=60).text
            server.send_signal(stop)
            assert server.wait(60) == 0
            assert len(server.stderr.read().splitlines()) == 1
        finally:
            server.kill()
