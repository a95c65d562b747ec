import subprocess
import sys

from tests.helpers import ROOT


def test_every_kind_of_seeded_defect_is_found_with_few_side_findings():
    script = ROOT / "benchmarks" / "seeded_defects.py"
    done = subprocess.run(
        [sys.executable, script, "--draws", "1", "--verbose"],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
