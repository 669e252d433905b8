"""What more thrust buys on the way to Mars. Each case starts from the one before, on one warm host."""

import numpy as np

import stickney

MISSION = {
    "name": "Earth to Mars, least propellant",
    "objective": "max-mass",
    "gravity": ["sun"],
    "mass": "1000 kg",
    "engines": {"ion": {"thrust": "0.5 N", "isp": "2000 s"}},
    "timeline": [
        {
            "depart": {
                "around": "sun",
                "position-km": np.array([-140699693, -51614428, 980]),
                "velocity-km-s": np.array([9.774596, -28.07828, 0.0004337725]),
            }
        },
        {"cruise": {"engine": "ion", "duration": "348.795 d"}},
        {
            "reach": {
                "around": "sun",
                "position-km": np.array([-172682023, 176959469, 7948912]),
                "velocity-km-s": np.array([-16.427384, -14.860506, 0.0921486]),
            }
        },
    ],
}

print("thrust N  final mass kg  days under thrust")
solution = None
for thrust in (0.5, 0.55, 0.6):
    solution = stickney.solve(MISSION, set={"engines.ion.thrust": f"{thrust} N"}, guess=solution)
    path = solution.trajectory
    burning = path.engine[:-1] != ""
    days = np.diff(path.tdb_s)[burning].sum() / 86400
    print(f"{thrust:8.2f}  {solution.final_mass_kg:13.3f}  {days:17.2f}")
