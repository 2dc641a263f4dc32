"""What a permitting system calls."""

import shutil

import muntin

WINDOW = {
    "id": "W1",
    "element": "window",
    "width": "4 ft",
    "height": "6 ft",
    "bottom_edge": "6 in",
    "walking_surface_distance": "0 in",
    "near": "none",
    "glass": "annealed",
}


def check(client, *subjects, **options):
    return client.post("/api/check", json={"subjects": subjects, "only": ["2406.1.1"], **options})


def test_check_answers_as_the_command_does(client, folder):
    report = check(client, WINDOW).json()
    assert report["subjects"][0]["findings"]["2406.1.1"]["status"] == "violates"
    assert report == muntin.Checker(only=["2406.1.1"]).check([WINDOW]).to_json()
    assert list(folder.iterdir()) == []


def test_shared_facts_fill_only_blanks(client):
    unglazed = {name: value for name, value in WINDOW.items() if name != "glass"} | {"id": "W2"}
    report = check(client, WINDOW, unglazed, facts={"glass": "tempered", "decorative": False}).json()
    assert [subject["values"]["glass"] for subject in report["subjects"]] == ["annealed", "tempered"]


def test_a_bad_value_is_reported_and_is_unknown(client):
    report = check(client, WINDOW | {"bottom_edge": "low"}).json()
    assert report["subjects"][0]["verdict"] == "needs_info"
    assert "bottom_edge" in report["problems"][0]


def test_an_amendment_applies_from_its_date(client, folder, examples):
    shutil.copy(examples / "springfield.rules", folder)
    beside = WINDOW | {"bottom_edge": "30 in", "near": "door", "door_distance": "30 in"}
    for as_of, verdict in (("2026-02-28", "complies"), ("2026-03-01", "violates")):
        report = check(client, beside, code="springfield.rules", as_of=as_of).json()
        assert report["subjects"][0]["verdict"] == verdict


def test_explain_gives_the_trace(client):
    asking = {"subject": WINDOW | {"thickness": "thin"}, "topic": "2406.3 item 7"}
    report = client.post("/api/explain", json=asking).json()
    assert (report["id"], report["verdict"], len(report["problems"])) == ("W1", "violates", 1)
    trace = report["trace"]
    assert (trace["steps"][0]["about"], trace["steps"][0]["outcome"]) == ("2406.3 item 7", "yes")


def test_every_mistake_gets_one_shape_of_error(client):
    def sent(subject):
        body = f'{{"subjects": [{subject}]}}'
        return client.post("/api/check", content=body, headers={"content-type": "application/json"})

    for reply, status, words in [
        (check(client, WINDOW, code="ibc-2030"), 404, "Did you mean `ibc-2003`?"),
        (check(client, WINDOW, only=["9999"]), 400, "9999"),
        (check(client, WINDOW, as_of="soon"), 400, "cannot be read as a date"),
        (check(client, WINDOW, stict=True), 422, "stict"),
        (check(client), 422, "subjects"),
        (client.post("/api/check", content=b"{", headers={"content-type": "application/json"}), 422, "JSON"),
        (client.post("/api/check", content=b'{"subjects": [{}]}'), 400, "Content-Type"),
        (check(client, WINDOW | {"widht": "1 ft"}), 400, "Did you mean `width`?"),
        (sent('{"width": "1 ft", "width": "2 ft"}'), 400, "twice"),
        (sent('{"bar_size": NaN}'), 400, "NaN"),
        (sent('{"id": "\\ud800"}'), 400, "UTF-8"),
        (client.get("/api/check"), 405, "Not Allowed"),
        (client.get("/api/nothing"), 404, "Not Found"),
    ]:
        assert (reply.status_code, list(reply.json())) == (status, ["error"])
        assert words in reply.json()["error"]


def test_openapi_describes_every_route_and_marks_the_stable_ones(client):
    paths = client.get("/openapi.json").json()["paths"]
    routes = {(method, path): route for path, methods in paths.items() for method, route in methods.items()}
    assert all(route["description"] for route in routes.values())
    stable = {key for key, route in routes.items() if not route["tags"][0].startswith("Internal")}
    assert stable == {("post", "/api/check"), ("post", "/api/explain")}
