import csv
import io
import json

import pytest

from tests.helpers import EXAMPLES, run, run_json, write

THRUSTER = EXAMPLES / "monopropellant.ft.yaml"


def model(folder, gates, events, rest=""):
    text = f"ftlint: 1\ntop: T\ngates: {{{gates}}}\nevents: {{{events}}}\n{rest}"
    return write(folder / "m.ft.yaml", text)


def first(*args):
    return run_json("analyze", *args)["results"][0]


def test_json():
    found = first(THRUSTER, "--limit", 2, "--path-sets")
    assert found["probability"] == pytest.approx(2.31773205e-4)
    assert found["bounds"] == [found["probability"]] * 2
    assert (found["top"], found["exact"], found["frequency"]) == ("G1", True, None)
    assert found["rare_event"] == pytest.approx(2.3239e-4)
    assert found["probability"] < found["min_cut_bound"] < found["rare_event"]
    sets = found["cut_sets"]
    assert (sets["count"], sets["complete"], sets["by_order"]) == (7, True, {"2": 7})
    assert [each["events"] for each in sets["listed"]] == [["E6", "E7"], ["E5", "E7"]]
    assert found["importance"]["E7"]["fussell_vesely"] == pytest.approx(0.9897, abs=1e-4)
    assert found["path_sets"]["by_order"] == {"3": 2, "5": 2}
    assert not {"uncertainty", "curve"} & set(found)


def test_limits_on_the_sets_leave_the_probability_whole(folder):
    events = "A: {probability: 0.1}, B: {probability: 0.2}, C: {probability: 0.3}"
    path = model(folder, "T: {or: [A, G]}, G: {and: [B, C]}", events)
    for limit in (("--max-order", 1), ("--cutoff", "7 %")):
        found = first(path, *limit)
        assert found["probability"] == pytest.approx(0.154)
        assert (found["cut_sets"]["count"], found["cut_sets"]["complete"]) == (1, False)
    found = first(path, "--gate", "G", "--set", "B=TRUE", "--set", "C=1/2")
    assert (found["probability"], found["importance"]["C"]["rrw"]) == (0.5, "inf")


def test_time_and_samples(folder):
    path = model(folder, "T: {or: [A]}", "A: {rate: 1e-4, error_factor: 2}")
    found = first(path, "--mission-time", "1 y", "--times", "0,1 y", "--samples", 100)
    assert found["probability"] == pytest.approx(0.583555)
    assert [point["time"] for point in found["curve"]] == [0, 8760]
    assert found["curve"][1]["probability"] == pytest.approx(0.583555)
    assert found["mttf"] == pytest.approx(1e4)
    assert (
        found["uncertainty"]["p05"] < found["uncertainty"]["median"] < found["uncertainty"]["p95"]
    )


def test_a_frequency(folder):
    path = model(folder, "T: {and: [A, B]}", "A: {frequency: 0.1 /y}, B: {probability: 0.01}")
    found = first(path)
    assert (found["probability"], found["frequency"]) == (None, pytest.approx(1e-3 / 8760))
    assert "0.001 a year" in run("analyze", path).stdout


def test_a_missing_number_gives_cut_sets_and_a_notice(folder):
    done = run("analyze", model(folder, "T: {or: [A, B]}", "A: {probability: 0.1}, B: {}"))
    assert done.returncode == 0
    assert "{B}" in done.stdout
    assert "missing for `B`" in done.stderr


def test_a_refusal_keeps_the_cut_sets_and_gives_status_2(folder):
    events = "A: {weibull: {shape: 2, scale: 9}}, B: {rate: 0.1, dormancy: 0}"
    path = model(folder, "T: {spare: {primary: A, spares: [B]}}", events, "mission_time: 5")
    done = run("analyze", path, "--format", "json")
    [found] = json.loads(done.stdout)["results"]
    assert (done.returncode, found["probability"], found["cut_sets"]["count"]) == (2, None, 1)
    assert done.stderr.count("`A` is a Weibull") == 1


def test_the_state_limit_is_a_setting(folder):
    write(folder / ".ftlint.yaml", "limits: {states: 3}")
    events = ", ".join(f"{name}: {{rate: 1}}" for name in "ABCDE")
    done = run("analyze", model(folder, "T: {pand: [A, B, C, D, E]}", events, "mission_time: 1"))
    assert "NOT EXACT: between 0 and" in done.stdout


def test_names_stay_text(folder):
    path = model(folder, 'T: {or: ["=SUM(1)"], text: "a\\e[31m"}', '"=SUM(1)": {probability: 0.1}')
    rows = list(csv.DictReader(io.StringIO(run("analyze", path, "--format", "csv").stdout)))
    assert (rows[0]["item"], rows[0]["value"]) == ("probability", "0.1")
    assert {row["events"] for row in rows} == {"", "'=SUM(1)"}
    assert "\x1b" not in run("analyze", path).stdout


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (("--gate", "g1"), "did you mean `G1`"),
        (("--set", "E7"), "PUMP=true"),
        (("--set", "E7=2"), "--set"),
        (("--set", "E7=failed"), "give true, false or a probability"),
        ((EXAMPLES / "cooling",), "is a folder, and this command takes a model's file; it holds"),
        (("--mission-time", "0"), "'--mission-time': it must be above zero"),
        (("--times", "1,000 h"), "commas separate"),
        (("nowhere.ft.yaml",), "nowhere.ft.yaml"),
    ],
)
def test_bad_requests(args, cause):
    done = run("analyze", THRUSTER, *args)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_same_bytes_whatever_the_hash_seed():
    args = ("analyze", EXAMPLES / "standby.ft.yaml", EXAMPLES / "phased.ft.yaml", "--samples", 50)
    once, again = (run(*args, "--format", "json", PYTHONHASHSEED=seed).stdout for seed in "12")
    assert once == again != ""
