#!/usr/bin/env python3
"""A small finite-volume code for special-relativistic flow of an ideal gas, in one to three dimensions.

It is here to be read, changed and audited:  ./synge audit examples/numpy/code.toml

Primitives w are (rho, ux, uy, uz, p), with the four-velocity, and conserved densities q are
(D, Sx, Sy, Sz, E). Both have the shape (5, nx, ny, nz). Units have c = 1.
In curved coordinates, which curved.toml audits, vectors have components along the local unit vectors.
"""
import argparse
import math

import numpy as np

# A pair (i, j) says that axis j is an angle whose arcs grow along axis i: as r along axis 0, or as sin(theta) along 1.
ARCS = {"cartesian": [], "cylindrical": [(0, 1)], "axisymmetric": [(0, 2)], "spherical": [(0, 1), (0, 2), (1, 2)]}

parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
parser.add_argument("--start", required=True, help="a table of x,y,z,rho,vx,vy,vz,p, with x fastest")
parser.add_argument("--until", type=float, required=True)
parser.add_argument("--gamma", type=float, required=True)
parser.add_argument("--boundaries", nargs=6, required=True, choices=["periodic", "outflow", "wall", "axis"])
parser.add_argument("--geometry", default="cartesian", choices=ARCS)
args = parser.parse_args()
GAMMA = args.gamma
COURANT = 0.6
PAIRS = ARCS[args.geometry]


def lorentz(w):
    return np.sqrt(1 + (w[1:4] ** 2).sum(axis=0))


def enthalpy_density(w):
    return w[0] + GAMMA / (GAMMA - 1) * w[4]


def conserved(w):
    big_w = lorentz(w)
    inertia = enthalpy_density(w) * big_w
    return np.array([w[0] * big_w, *(inertia * w[1:4]), inertia * big_w - w[4]])


def primitives(q, p):
    """Newton's method on the pressure, starting from p."""
    s2 = (q[1:4] ** 2).sum(axis=0)
    for _ in range(100):
        v2 = s2 / (q[4] + p) ** 2
        rho = q[0] * np.sqrt(1 - v2)
        heat = (q[4] + p) * (1 - v2)  # rho h
        step = ((GAMMA - 1) * (heat - rho - p) - p) / (1 - v2 * GAMMA * p / heat)
        if np.all(np.abs(step) <= 1e-12 * p + 1e-15 * q[4]):
            return np.array([rho, *(q[1:4] / np.sqrt((q[4] + p) ** 2 - s2)), p])
        p = np.maximum(p + step, p / 10)
    raise ArithmeticError("no pressure fits the conserved densities")


def with_ghosts(w, axis):
    """Adds two cells at each end of an axis, which becomes the first of the three."""
    w = w.swapaxes(1, axis + 1)
    low, high = args.boundaries[2 * axis : 2 * axis + 2]
    below = {"periodic": [-2, -1], "outflow": [0, 0], "wall": [1, 0], "axis": [1, 0]}[low]
    above = {"periodic": [0, 1], "outflow": [-1, -1], "wall": [-1, -2], "axis": [-1, -2]}[high]
    w = w.take(np.concatenate([below, np.arange(w.shape[1]), above]), axis=1)
    for kind, ghosts in (low, w[:, :2]), (high, w[:, -2:]):
        if kind in ("wall", "axis"):
            ghosts[axis + 1] *= -1
        if kind == "axis":
            ghosts[PAIRS[-1][1] + 1] *= -1  # the velocity along phi
    return w


def minmod(a, b):
    return np.maximum(np.minimum(a, b), np.minimum(np.maximum(a, b), 0))


def side(w, axis):
    """The densities, the flux, and the slowest and fastest signal on one side of the faces."""
    q, big_w = conserved(w), lorentz(w)
    v = w[axis + 1] / big_w
    flux = q * v
    flux[axis + 1] += w[4]
    flux[4] += w[4] * v
    sound2 = GAMMA * w[4] / enthalpy_density(w)
    sigma = sound2 / (big_w**2 * (1 - sound2))
    root = np.sqrt(sigma * (1 - v**2 + sigma))
    return q, flux, (v - root) / (1 + sigma), (v + root) / (1 + sigma)


def face_fluxes(w, axis):
    """The fluxes through each cell's lower and upper face, by limited slopes and the HLL formula."""
    w = with_ghosts(w, axis)
    jumps = w[:, 1:] - w[:, :-1]
    centre, half = w[:, 1:-1], minmod(jumps[:, :-1], jumps[:, 1:]) / 2
    ql, fl, slow_l, fast_l = side((centre + half)[:, :-1], axis)
    qr, fr, slow_r, fast_r = side((centre - half)[:, 1:], axis)
    a = np.minimum(0, np.minimum(slow_l, slow_r))
    b = np.maximum(0, np.maximum(fast_l, fast_r))
    flux = (b * fl - a * fr + a * b * (qr - ql)) / (b - a)
    return flux[:, :-1].swapaxes(1, axis + 1), flux[:, 1:].swapaxes(1, axis + 1)


def cell_shape(centres, axis):
    """The cells' lengths along an axis, the areas of their faces over their volumes, and the curvature."""
    x = np.ix_(*centres)
    dx = centres[axis][1] - centres[axis][0]
    length = dx * math.prod(np.sin(x[i]) if i else x[i] for i, j in PAIRS if j == axis)
    power = sum(i == axis for i, _ in PAIRS)
    low, middle, high = ((np.sin(at) if axis else at) ** power for at in (x[axis] - dx / 2, x[axis], x[axis] + dx / 2))
    volume = length * (low + 4 * middle + high) / 6  # Simpson's rule
    # This form of 1/r and cot(theta)/r keeps gas at rest exactly.
    curvature = (high - low) / volume / max(power, 1)
    return length, low / volume, high / volume, curvature


def rate(w, shapes):
    """The time derivative of the conserved densities."""
    change = np.zeros(w.shape)
    for axis, (_, low, high, curvature) in shapes.items():
        flux_low, flux_high = face_fluxes(w, axis)
        change += low * flux_low - high * flux_high
        for j in (j for i, j in PAIRS if i == axis):
            momentum = enthalpy_density(w) * w[j + 1]
            change[axis + 1] += curvature * (momentum * w[j + 1] + w[4])  # centrifugal force and pressure
            change[j + 1] -= curvature * momentum * w[axis + 1]  # Coriolis force
    return change


def main():
    table = np.loadtxt(args.start, delimiter=",", skiprows=1).T
    centres = [np.unique(column) for column in table[:3]]
    shapes = {axis: cell_shape(centres, axis) for axis in range(3) if len(centres[axis]) > 1}
    w = table[3:].reshape(5, *map(len, centres), order="F").copy()
    w[1:4] /= np.sqrt(1 - (w[1:4] ** 2).sum(axis=0))

    q = conserved(w)
    steps = int(np.ceil(args.until * np.max(sum(1 / length for length, *_ in shapes.values())) / COURANT))
    dt = args.until / steps
    for _ in range(steps):  # Heun's method
        trial = q + dt * rate(w, shapes)
        w = primitives(trial, w[4])
        q = (q + trial + dt * rate(w, shapes)) / 2
        w = primitives(q, w[4])

    w[1:4] /= lorentz(w)
    table[3:] = w.reshape(5, -1, order="F")
    np.savetxt("final.csv", table.T, fmt="%.17g", delimiter=",", header="x,y,z,rho,vx,vy,vz,p", comments="")


main()
