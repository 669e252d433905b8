"""The package against a real host: that of the clone it was installed from, or the one in STICKNEY_HOME."""

import datetime
import json
import math
import os
import runpy
import signal
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import stickney
from stickney._host import shared

ROOT = Path(__file__).parents[2]
MU = 398600.0
LOW = 7000.0


def transfer(radius: float) -> dict[str, Any]:
    return {
        "name": 'Hohmann \u2192 "up"',
        "objective": "min-delta-v",
        "gravity": ["earth"],
        "bodies": {"earth": {"mu": f"{MU} km3/s2"}},
        "timeline": [
            {
                "depart": {
                    "date": datetime.date(2030, 1, 1),
                    "around": "earth",
                    "orbit": {"radius": f"{LOW} km", "inclination": "0 deg"},
                }
            },
            {"impulse": {}},
            {"coast": {}},
            {"impulse": {}},
            {"reach": {"around": "earth", "orbit": {"radius": f"{radius} km", "inclination": "0 deg"}}},
        ],
    }


def hohmann(high: float) -> list[float]:
    return [
        math.sqrt(MU / LOW) * (math.sqrt(2 * high / (LOW + high)) - 1),
        math.sqrt(MU / high) * (1 - math.sqrt(2 * LOW / (LOW + high))),
    ]


def test_a_dict_gives_arrays_that_obey_hohmann_and_kepler() -> None:
    solution = stickney.solve(transfer(42164))

    assert solution.status == "optimal"
    assert solution.final_mass_kg is None
    assert solution.document["mission"]["name"] == 'Hohmann \u2192 "up"'
    events = solution.events
    assert events.utc[0].startswith("2030-01-01T00:00:00")
    impulses = np.linalg.norm(events.delta_v_km_s[events.kind == "impulse"], axis=1)
    assert impulses == pytest.approx(hohmann(42164), abs=1e-7)
    path = solution.trajectory
    energy = (path.velocity_km_s**2).sum(axis=1) / 2 - MU / np.linalg.norm(path.position_km, axis=1)
    assert len(energy) > 10
    assert energy == pytest.approx(-MU / (LOW + 42164), rel=1e-8)
    assert not path.thrust_n.any()


def test_the_example_gives_the_published_mass_and_its_burns_spend_it(capsys: pytest.CaptureFixture[str]) -> None:
    runpy.run_path(str(ROOT / "python/examples/thrust_trade.py"))

    thrust, mass, days = np.loadtxt(capsys.readouterr().out.splitlines()[1:]).T
    assert mass[0] == pytest.approx(603.935, abs=0.01)
    assert 1000 - mass == pytest.approx(thrust / (2000 * 9.80665) * days * 86400, abs=0.02)


def test_files_are_found_from_the_present_folder_and_verify(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    stickney.state("mars", "2030-01-01")
    monkeypatch.chdir(tmp_path)
    Path("-up.json").write_text(json.dumps({"format": 1, **transfer(42164)}, default=str))

    stickney.solve("-up.json", set={"timeline.4.orbit": {"radius": "28000 km", "inclination": "0 deg"}}, out="kept")

    solution = stickney.Solution.load("kept/solution.json")
    assert solution.delta_v_km_s == pytest.approx(sum(hohmann(28000)), abs=1e-7)
    assert all(check["passed"] for check in stickney.verify(solution))
    solution.document["events"][1]["deltaVKmS"][0] += 0.01
    Path("tampered.json").write_text(json.dumps(solution.document))
    with pytest.raises(stickney.NotSolvedError, match="rejected"):
        stickney.verify("tampered.json")


def test_a_sweep_gives_columns(tmp_path: Path) -> None:
    (tmp_path / "up.json").write_text(json.dumps({"format": 1, **transfer(42164)}, default=str))
    study = tmp_path / "study.yaml"
    study.write_text("format: 1\nmission: up.json\nvary: {timeline.4.orbit.radius: [20000 km, 21000 km]}\n")

    table = stickney.sweep(study, tmp_path / "out")

    assert list(table["status"]) == ["optimal", "optimal"]
    assert table["delta_v_km_s"] == pytest.approx([sum(hohmann(20000)), sum(hohmann(21000))], abs=1e-7)


def test_the_earth_is_at_perihelion_in_early_january() -> None:
    position, velocity = stickney.state("earth", datetime.datetime(2030, 1, 3, 12, tzinfo=datetime.timezone.utc))

    assert np.linalg.norm(position) == pytest.approx(147.10e6, rel=2e-4)
    assert np.linalg.norm(velocity) == pytest.approx(30.29, abs=0.03)


def test_mistakes_become_exceptions_that_name_them(tmp_path: Path) -> None:
    with pytest.raises(stickney.InputError, match=r"(?s)objective.*gravity|gravity.*objective"):
        stickney.solve({**transfer(42164), "objective": "cheap", "gravity": [[1]]})
    with pytest.raises(stickney.InputError, match="not one of the rungs"):
        stickney.solve(transfer(42164), until="top")
    with pytest.raises(stickney.InputError, match="cannot be written down"):
        stickney.solve({**transfer(42164), "mass": math.nan})
    with pytest.raises(stickney.HostError, match="holds no launcher"):
        stickney.solve(transfer(42164), host=stickney.Host(tmp_path))


def test_a_failure_carries_its_best_rung() -> None:
    with pytest.raises(stickney.NotSolvedError, match="short") as failure:
        stickney.solve(ROOT / "examples/earth-mars-low-thrust.yaml", set={"engines.ion.thrust": "0.1 N"})

    assert failure.value.solution is not None
    assert failure.value.solution.status == "failed"


def test_ctrl_c_cancels_the_solve_and_leaves_the_host_warm(tmp_path: Path) -> None:
    stickney.state("mars", "2030-01-01")
    before = shared.pid

    with pytest.raises(KeyboardInterrupt):
        stickney.solve(
            ROOT / "examples/phobos-outbound.yaml", out=tmp_path, progress=lambda _: signal.raise_signal(signal.SIGINT)
        )

    assert "interrupted" in stickney.Solution.load(tmp_path / "solution.json").document["failure"]["reason"]
    assert stickney.solve(transfer(28000), until="direct").status == "estimate"
    assert shared.pid == before


def test_a_host_that_dies_is_reported_and_replaced() -> None:
    def kill(_: str) -> None:
        assert shared.pid is not None
        os.kill(shared.pid, signal.SIGKILL)

    with pytest.raises(stickney.HostError, match="the host ended"):
        stickney.solve(ROOT / "examples/phobos-outbound.yaml", progress=kill)

    assert stickney.state("moon", "2030-01-01", centre="earth")[0].shape == (3,)
