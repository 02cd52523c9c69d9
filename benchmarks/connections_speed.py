"""500 connections of every type under 20 load cases each, against the cold start of one member.

python benchmarks/connections_speed.py
"""

import csv
import json
import random
import sys
import tempfile
from pathlib import Path

from timing import machine, median_seconds

import codecheck

RUNS, CONNECTIONS, CASES = 3, 500, 20
EXAMPLES = Path(__file__).parent.parent / "examples"
FILES = ("simple-joints", "bolts-and-welds", "brace-and-splice", "column-base", "truss-joint")
CHECK = [sys.executable, "-m", "codecheck", "check"]


def write_design(folder: Path) -> Path:
    """The examples in turn, with their forces scaled at random and kept in a table."""
    rng, elements, rows = random.Random(0), [], []
    typical = [element for name in FILES for element in codecheck.load(EXAMPLES / f"{name}.yaml").elements]
    for number in range(CONNECTIONS):
        element = typical[number % len(typical)]
        elements.append(
            {
                **element.model_dump(exclude_none=True, exclude={"cases"}),
                "id": f"J{number}",
            }
        )
        for index in range(CASES):
            case, factor = element.cases[index % len(element.cases)], rng.uniform(0.3, 1)
            written = {
                key: text.split()
                for key, text in case.model_dump(exclude_none=True).items()
                if key in case.forces
            }
            forces = {key: f"{float(size) * factor:.0f} {unit}" for key, (size, unit) in written.items()}
            rows.append({"element": f"J{number}", "case": f"C{index}", **forces})
    with (folder / "forces.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    (folder / "design.json").write_text(
        json.dumps({"format": 1, "forces": "forces.csv", "elements": elements})
    )
    return folder / "design.json"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        design = str(write_design(Path(folder)))
        jobs = {
            "one member": [*CHECK, str(EXAMPLES / "beam-column.yaml"), "--json"],
            "verdicts": [*CHECK, design],
            "JSON, every step": [*CHECK, design, "--json"],
        }
        times = median_seconds(jobs, RUNS)
    print(f"{machine()}; median of {RUNS} runs")
    for name, seconds in times.items():
        print(f"{name}: {seconds:.2f} s, {seconds / times['one member']:.1f} times the cold start")


if __name__ == "__main__":
    main()
