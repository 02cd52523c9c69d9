"""A million member-and-case checks, and ten million, beside eurocodepy in the same run.

    python benchmarks/audit_speed.py PEER_PYTHON

PEER_PYTHON is a Python 3.12 with eurocodepy 2027.0.12 (--no-deps), numpy and pandas. Unix only.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
from timing import ENVIRONMENT, machine

from codecheck import load_registry
from codecheck.catalogue import all_sections
from codecheck.elements.shared.properties import section_properties

MEMBERS = 10_000
RUNS = 3
PEER_CHECKS = 20_000

# The peer is timed on its checks alone, with no start-up and no files.
PEER = f"""
import random, time
from eurocodepy import ec3
rng = random.Random(1)
profiles = list(ec3.ProfilesI.values())
jobs = [(p, rng.uniform(2e3, 8e3), *(rng.uniform(0.02, 0.3) * r for r in (p.Npl_Rd, p.Mpl_Rd_y, p.Mpl_Rd_z / 3, p.Vpl_Rd_z)))
        for p in rng.choices(profiles, k={PEER_CHECKS})]
start = time.process_time()
for profile, length, n, my, mz, vz in jobs:
    ec3.section_check_profile(profile, 355, ec3.SectionForces(n_ed=n, my_ed=my, mz_ed=mz, vz_ed=vz))
    ec3.member_check_profile(profile, 355, n_ed=n, my_ed=my, mz_ed=mz, lcr_y=length, lcr_z=length)
print({PEER_CHECKS} / (time.process_time() - start))
"""


def write_members(path: Path, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """Two thirds I sections and one third hollow. Returns their lengths and rough resistances, in m and kN."""
    open_ = [s for s in all_sections() if s.shape == "I" and s.family != "IPN" and s.dimensions["t_f"] <= 40]
    hollow = [s for s in all_sections() if s.shape in ("RHS", "CHS") and s.dimensions["t"] >= 4]
    sections = [pool[rng.integers(len(pool))] for pool in (open_, open_, hollow) * 100]
    names = ("A", "W_pl_y", "W_pl_z", "i_z")
    values = np.array(
        [[step.value for step in section_properties(s, names, load_registry())] for s in sections]
    )
    picks = rng.integers(len(sections), size=MEMBERS)
    area, major, minor, radius = values[picks].T
    length = (radius * rng.uniform(30, 130, MEMBERS) / 1e3).round(2)
    pl.DataFrame(
        {
            "id": [f"M{number}" for number in range(MEMBERS)],
            "section": [sections[pick].name for pick in picks],
            "finish": [None if sections[pick].shape == "I" else sections[pick].fabrication for pick in picks],
            "steel": rng.choice(["S235", "S275", "S355"], MEMBERS),
            "length [m]": length,
        }
    ).write_csv(path)
    return {"length": length, "N": area * 275e-3, "M_y": major * 275e-6, "M_z": minor * 275e-6}


def write_forces(path: Path, sizes: dict[str, np.ndarray], cases: int, stations: int) -> None:
    rng = np.random.default_rng(cases)
    x = np.tile(np.linspace(0, 1, stations), cases * 500)
    with path.open("wb") as file:
        for first in range(0, MEMBERS, 500):
            member = np.repeat(np.arange(first, first + 500), cases * stations)

            def random(low: float, high: float) -> np.ndarray:
                return np.repeat(rng.uniform(low, high, cases * 500), stations)

            start, end, free = random(-0.3, 0.3), random(-0.3, 0.3), random(0, 0.3)
            curve = start * (1 - x) + end * x + free * 4 * x * (1 - x)
            slope = (end - start + free * (4 - 8 * x)) / sizes["length"][member]
            pl.DataFrame(
                {
                    "member": "M" + pl.Series(member).cast(pl.String),
                    "case": "ULS"
                    + pl.Series(np.tile(np.repeat(np.arange(cases), stations), 500)).cast(pl.String),
                    "station [m]": x * sizes["length"][member],
                    "N [kN]": random(-0.25, 0.08) * sizes["N"][member],
                    "V_z [kN]": slope * sizes["M_y"][member],
                    "M_y [kNm]": curve * sizes["M_y"][member],
                    "M_z [kNm]": (random(-0.1, 0.1) * (1 - x) + random(-0.1, 0.1) * x) * sizes["M_z"][member],
                }
            ).write_csv(file, include_header=first == 0, float_precision=3)


def audit(members: Path, forces: Path, code: str) -> tuple[float, float]:
    """Processor seconds, which other work on the machine moves less, and peak megabytes of the whole process."""
    command = [
        sys.executable,
        "-m",
        "codecheck",
        "audit",
        str(members),
        str(forces),
        "--json",
        "--code",
        code,
    ]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=ENVIRONMENT)
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1, 3)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(peer_python: str) -> None:
    jobs = {
        "1 million checks": (100, 1, "EN1993"),
        "1 million checks, Syrian code": (100, 1, "SY2020"),
        "10 million checks": (1000, 1, "EN1993"),
        "1 million rows, 5 stations each": (20, 5, "EN1993"),
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sizes = write_members(folder / "members.csv", np.random.default_rng(0))
        for job, (cases, stations, _) in jobs.items():
            write_forces(folder / f"{job}.csv", sizes, cases, stations)
        peer_rates, runs = [], {job: [] for job in jobs}
        for _ in range(RUNS):
            peer_rates.append(float(subprocess.check_output([peer_python, "-c", PEER], text=True)))
            for job, (*_, code) in jobs.items():
                runs[job].append(audit(folder / "members.csv", folder / f"{job}.csv", code))
    peer = statistics.median(peer_rates)
    print(f"{machine()}; median of {RUNS} runs\neurocodepy: {peer:.0f} checks a second")
    for job, (cases, stations, _) in jobs.items():
        seconds, megabytes = (statistics.median(column) for column in zip(*runs[job], strict=True))
        against = f", {MEMBERS * cases / seconds / peer:.0f} times the peer" if stations == 1 else ""
        print(f"{job}: {seconds:.2f} s, {megabytes:.0f} MB{against}")


if __name__ == "__main__":
    main(sys.argv[1])
