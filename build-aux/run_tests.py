"""Builds and runs meson's tests, and totals their cases. Usage: run_tests.py BUILD [SUITE…]

meson counts programs and gives up when one does not compile. Here each case counts, and a program
that crashes or cannot be built counts as failed while the others still run.
"""

import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

Record = dict[str, Any]


def count_cases(result: str, output: str) -> Counter[str]:
    """Counts one program's cases from meson's verdict on it and its TAP output, if any."""
    tally: Counter[str] = Counter()
    for verdict, rest in re.findall(r"^(ok|not ok)\b(.*)$", output, re.MULTILINE):
        if re.search(r"# (SKIP|TODO)", rest):
            tally["skipped"] += 1
        else:
            tally["passed" if verdict == "ok" else "failed"] += 1
    if plan := re.search(r"^1\.\.(\d+)", output, re.MULTILINE):
        tally["failed"] += max(0, int(plan[1]) - tally.total())
    if result not in ("OK", "SKIP"):
        tally["failed"] = max(1, tally["failed"])  # A leak shows only after the last case.
    elif tally.total() == 0:
        tally["passed" if result == "OK" else "skipped"] = 1
    return tally


def introspect(build: Path, subject: str) -> list[Record]:
    records: list[Record] = json.loads((build / f"meson-info/intro-{subject}.json").read_text())
    return records


def suite_of(test: Record) -> str:
    return str(test["suite"][0]).rpartition(":")[2]


def is_built(build: Path, test: Record) -> bool:
    """A program left by an earlier build must not stand in for one that no longer compiles."""
    files = [
        str(Path(file).relative_to(build))
        for target in introspect(build, "targets")
        if target["id"] in test["depends"]
        for file in target["filename"]
    ]
    if not files:
        return True
    return subprocess.run(["ninja", "-C", build, *files], capture_output=True).returncode == 0


def run(build: Path, tests: list[Record]) -> Counter[str]:
    log = build / "meson-logs/testlog.json"
    log.unlink(missing_ok=True)
    names = [f"{test['suite'][0].partition(':')[0]}:{test['name']}" for test in tests]
    suites = sorted({f"--suite={suite_of(test)}" for test in tests})
    subprocess.run(["meson", "test", "-C", build, "--no-rebuild", "--print-errorlogs", *suites, *names])
    records = [json.loads(line) for line in log.read_text().splitlines()] if log.exists() else []
    tally = Counter(failed=max(0, len(tests) - len(records)))
    for record in records:
        tally += count_cases(record["result"], record["stdout"])
    return tally


def main(build: Path, suites: list[str]) -> int:
    compiled = subprocess.run(["ninja", "-C", build, "-k0", "all", "meson-test-prereq"]).returncode == 0
    tests = [t for t in introspect(build, "tests") if not suites or suite_of(t) in suites]
    if not tests:
        sys.exit(f"No tests in {' '.join(suites)}")
    if repeated := [name for name, n in Counter(t["name"] for t in tests).items() if n > 1]:
        sys.exit(f"meson crashes on tests that share a name: {', '.join(repeated)}")
    unbuilt = [] if compiled else [test for test in tests if not is_built(build, test)]
    runnable = [test for test in tests if test not in unbuilt]
    tally = run(build, runnable) if runnable else Counter()
    if not compiled:
        tally["failed"] += max(1, len(unbuilt))
        print("The build failed.", *(f"Not built: {t['name']}" for t in unbuilt), sep="\n")
    if tally["skipped"]:
        print(f"{tally['skipped']} skipped; the reasons are in {build}/meson-logs/testlog.txt")
    print(f"{tally['passed']} passed, {tally['failed']} failed")
    return 1 if tally["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
