"""Nothing in surface.yaml may go. Add to it whatever a change makes public."""

import inspect
import json
from pathlib import Path

import pytest
import yaml

import muntin as package
from muntin.apps import cli

PROMISED = yaml.load(Path(__file__).with_name("surface.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def lost(promised, present):
    return [name for name in promised if name not in present]


def flags_of(command):
    return [flag for each in cli.muntin.get_command(None, command).params for flag in each.opts]


def key_paths(value, above=""):
    """Such as `subjects.findings.2406.1.1.status`. A list's members stand at the list's own path."""
    if isinstance(value, list):
        return {path for member in value for path in key_paths(member, above)}
    if isinstance(value, dict):
        return {path for key in value for path in (above + key, *key_paths(value[key], f"{above}{key}."))}
    return set()


def test_every_public_name_and_command_is_listed():
    assert sorted(package.__all__) == sorted({*PROMISED["arguments"], *PROMISED["members"]})
    assert sorted(cli.COMMANDS) == sorted(PROMISED["flags"])


@pytest.mark.parametrize("name", PROMISED["arguments"])
def test_arguments_keep_their_names_and_order(name):
    promised = PROMISED["arguments"][name]
    assert list(inspect.signature(getattr(package, name)).parameters)[: len(promised)] == promised


def test_members():
    checker = package.Checker()
    results = checker.check([{"id": "W1", "element": "window"}])
    trace = results[0].explain()
    samples = [
        checker,
        checker.code,
        results,
        results[0],
        results[0].findings["2406.1.1"],
        trace,
        trace.steps[0],
    ]
    present = {type(sample).__name__: dir(sample) for sample in samples}
    for name, members in PROMISED["members"].items():
        if name.endswith("Error"):
            assert issubclass(getattr(package, name), package.MuntinError)
        else:
            assert lost(members, present[name]) == [], name


@pytest.mark.parametrize("command", PROMISED["flags"])
def test_flags(command):
    assert lost(PROMISED["flags"][command], flags_of(command)) == []


@pytest.mark.parametrize("command", PROMISED["json"])
def test_json_keys(muntin, in_format_1, command):
    _, out, _ = muntin(*command.split(), "--format", "json")
    assert lost(PROMISED["json"][command], key_paths(json.loads(out))) == []


def test_the_names_that_inputs_and_amendments_use():
    code = package.load_code()
    assert lost(PROMISED["names"], [*code.facts, *code.derived, *code.groups]) == []
    assert lost(PROMISED["provisions"], code.provisions) == []
    for fact, members in PROMISED["choices"].items():
        assert lost(members, code.facts[fact].kind.choice.members) == [], fact
