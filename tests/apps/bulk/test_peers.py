"""The peers' rules keep up with ours. Each test needs its peer, from the `benchmarks` group."""

import importlib
import json

import pytest

import muntin
from benchmarks.panes import DIFFERENT, as_json, panes


@pytest.mark.parametrize(
    ("package", "module"), [("openfisca_core", "openfisca"), ("zen", "zen_engine"), ("clips", "clips_rules")]
)
def test_a_peer_gives_our_verdicts(code, package, module):
    pytest.importorskip(package)
    peer = importlib.import_module(f"benchmarks.peers.{module}")
    ordinary = list(panes(1_000, DIFFERENT))
    # Chance alone seldom reaches the exceptions for slits and louvers.
    records = ordinary + [pane | {"width_in": 2.5, "louvered": pane["insulating"]} for pane in ordinary]
    ours = muntin.Checker(code, only=["2406.1.1"]).check(records).verdicts()
    assert set(ours) == {"complies", "violates"}
    assert peer.load()(json.loads(as_json(records, peer.NONE))) == ours
