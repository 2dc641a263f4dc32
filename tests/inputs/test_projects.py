import pytest

from muntin.base.errors import InputError
from muntin.inputs.text.safe_yaml import parse_yaml

PROJECT = {
    "010": {"glass": "wired", "width": "36 in"},
    "2406.10": {"glass": "tempered", "near": "door, bath"},
}


def test_a_subjects_own_facts_override_the_projects(read, facts):
    text = """
    facts: {glass: wired}
    subjects:
      - {id: 010, width: 3 ft}
      - {id: 2406.10, glass: tempered, near: [door, bath]}
    """
    assert facts(read(text, "plans.yaml")) == PROJECT


def test_json_gives_the_same(read, facts):
    text = """{"facts": {"glass": "wired"}, "subjects": [{"id": "010", "width": "3 ft", "height": null},
      {"id": 2406.10, "glass": "tempered", "near": ["door", "bath"]}]}"""
    assert facts(read(text.encode("utf-8-sig"), "plans.json")) == PROJECT


def test_yaml_scalars_stay_text():
    assert parse_yaml("[4:12, 010, no, 2406.10, ~, 'null']") == ["4:12", "010", "no", "2406.10", "", "null"]


def test_yaml_merges_an_anchor_under_the_mappings_own_keys():
    assert parse_yaml("- &a {x: 1, y: 2}\n- {y: 3, <<: *a}")[1] == {"x": "1", "y": "3"}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("p.yaml", "subjects:\n- id: a\n  id: b", "line 3: duplicate key `id`"),
        ("p.yaml", "subjects:\n- id: a\n  widht: 3 ft", "line 3.*Did you mean `width`"),
        ("p.yaml", "subjects: [\n", "line 2: this is not valid YAML"),
        ("p.yaml", "subject: []", "Did you mean `subjects`"),
        ("p.yaml", "subjects: [W1]", "must map each fact"),
        ("p.yaml", "", "is empty"),
        ("p.yaml", "a: 1\n---\nb: 2", "second document"),
        ("p.yaml", "a: !!python/object:os.path {}", "tag .* is not allowed"),
        ("p.yaml", "a: &a [*a]", "names nothing"),
        ("p.yaml", "[" * 5000, "nested more than 30"),
        ("p.yaml", LAUGHS, "with its aliases"),
        ("p.json", '{"subjects": [{"id": "a", "id": "b"}]}', "duplicate key `id`"),
        ("p.json", '{"subjects": [\n{,}]}', "line 2, column 2"),
        ("p.json", "[" * 50 + "]" * 50, "nested more than 30"),
        ("p.json", "[" * 100_000, "nested more than 30"),
    ],
    ids=lambda value: value[:30],
)
def test_an_unusable_project_is_refused_with_its_cause(read, name, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, name)


def test_a_bad_value_names_its_line_and_loses_no_subject(read):
    subjects = read("subjects:\n- id: a\n- id: b\n  width: 36", "plans.yaml")
    assert subjects.ids == ["a", "b"]
    assert "plans.yaml, line 4, pane b, width: `36` has no unit" in subjects.problems[0]
