"""The GitHub action, and the workflows that the manual offers to copy."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from tests.helpers import ROOT, environment, git, write
from tests.reviewing import MODEL, ONE_VALVE_FOR_BOTH, commit, edited

ACTION = YAML(typ="safe").load(ROOT / "action.yml")
needs_bash = pytest.mark.skipif(os.name == "nt", reason="needs a POSIX bash")


def validate(schema, path):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", schema, str(path)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def run_action(temp, **inputs):
    """Runs the main step as a runner would, with the installed ftlint."""
    [step] = [step for step in ACTION["runs"]["steps"] if step.get("id") == "run"]
    values = {f"inputs.{name}": each["default"] for name, each in ACTION["inputs"].items()}
    values |= {f"inputs.{name.replace('_', '-')}": value for name, value in inputs.items()}
    values["steps.install.outputs.ftlint"] = shutil.which(
        "ftlint", path=sysconfig.get_path("scripts")
    )
    env = {key: values[value.strip("${} ")] for key, value in step["env"].items()}
    env |= {"GITHUB_OUTPUT": str(temp / "output"), "GITHUB_STEP_SUMMARY": str(temp / "summary")}
    command = [
        "bash",
        "--noprofile",
        "--norc",
        "-eo",
        "pipefail",
        write(temp / "step.sh", step["run"]),
    ]
    env = environment(RUNNER_TEMP=str(temp), **env)
    return subprocess.run(command, env=env, capture_output=True, text=True, check=False)


@pytest.fixture
def temp(folder, tmp_path_factory):
    git("init")
    commit({"my trees/plant.ft.yaml": MODEL})
    commit({"my trees/plant.ft.yaml": edited(ONE_VALVE_FOR_BOTH)})
    return tmp_path_factory.mktemp("runner")


def test_action_is_valid_and_no_input_is_pasted_into_a_script():
    validate("vendor.github-actions", ROOT / "action.yml")
    assert not any("${{" in step.get("run", "") for step in ACTION["runs"]["steps"])


@needs_bash
def test_diff_annotates_summarises_and_fails(temp):
    done = run_action(temp, command="diff", base="HEAD^", paths="my trees\n", sarif="true")
    assert done.returncode == 1, done.stderr
    assert "::error file=my trees/plant.ft.yaml" in done.stdout
    assert "new-single-point-failure" in (temp / "summary").read_text()
    outputs = dict(line.split("=", 1) for line in (temp / "output").read_text().splitlines())
    assert outputs.keys() == ACTION["outputs"].keys()
    assert json.loads(Path(outputs["sarif-file"]).read_text())["runs"][0]["results"]


@needs_bash
def test_check_can_be_told_not_to_fail(temp):
    done = run_action(temp, fail_on="never", profile="draft")
    assert done.returncode == 0, done.stderr
    assert "single-point-failure" in done.stdout and "sarif" not in (temp / "output").read_text()


@needs_bash
@pytest.mark.parametrize(
    "inputs",
    [{"paths": "$(touch ran)"}, {"command": "diff", "base": "x; touch ran"}, {"command": "init"}],
)
def test_a_bad_input_stops_the_step_and_is_not_run(temp, inputs):
    assert run_action(temp, **inputs).returncode == 2
    assert not Path("ran").exists()


@pytest.mark.parametrize(
    ("name", "schema"),
    [(".github/workflows/", "vendor.github-workflows"), (".gitlab-ci.yml", "vendor.gitlab-ci")],
)
def test_documented_workflow_is_valid(tmp_path, name, schema):
    page = (ROOT / "docs/ci.md").read_text(encoding="utf-8")
    [block] = re.findall(rf"```yaml\n(# {re.escape(name)}.*?)```", page, re.DOTALL)
    validate(schema, write(tmp_path / "workflow.yml", block))
