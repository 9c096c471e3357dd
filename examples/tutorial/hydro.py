"""A first-order code for relativistic flow in 1D. It has one bug, which docs/tutorial.md finds.

Usage: hydro.py INITIAL.csv END_TIME periodic|outflow
"""
import sys

import numpy as np

GAMMA = 5 / 3
table = np.genfromtxt(sys.argv[1], delimiter=",", names=True)
end, padding = float(sys.argv[2]), {"periodic": "wrap", "outflow": "edge"}[sys.argv[3]]
x, rho, v, p = table["x"], table["rho"], table["vx"], table["p"]

inertia = (rho + GAMMA / (GAMMA - 1) * p) / (1 - v**2)
q = np.array([rho / np.sqrt(1 - v**2), inertia * v, inertia - p])  # D, S and E

dx = x[1] - x[0]
steps = int(np.ceil(end / (0.8 * dx)))
for _ in range(steps):
    flux = np.array([q[0] * v, q[1] * v + p, q[2] * v])
    f, u = (np.pad(a, ((0, 0), (1, 1)), padding) for a in (flux, q))
    faces = (f[:, :-1] + f[:, 1:] - np.diff(u)) / 2  # Lax-Friedrichs, with the speed of light
    q -= end / steps / dx * np.diff(faces)

    for _ in range(100):  # Newton's method on the pressure
        v = q[1] / (q[2] + p)
        rho, heat = q[0] * np.sqrt(1 - v**2), (q[2] + p) * (1 - v**2)
        step = ((GAMMA - 1) * (heat - rho - p) - p) / (1 - v**2 * GAMMA * p / heat)
        if np.all(np.abs(step) <= 1e-12 * p + 1e-15 * q[2]):
            break
        p = np.maximum(p + step, p / 10)
    else:
        sys.exit("the pressure was not found")

np.savetxt("result.dat", np.transpose([x, rho, v, p]), header="x rho vx p")
