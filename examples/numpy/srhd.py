#!/usr/bin/env python3
"""A small finite-volume code for special-relativistic flow of an ideal gas, in one to three dimensions.

It is here to be read, changed and audited:  ./synge audit examples/numpy/code.toml

Primitives w are (rho, ux, uy, uz, p), with the four-velocity, and conserved densities q are
(D, Sx, Sy, Sz, E). Both have the shape (5, nx, ny, nz). Units have c = 1.
"""
import argparse

import numpy as np

parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
parser.add_argument("--start", required=True, help="a table of x,y,z,rho,vx,vy,vz,p, with x fastest")
parser.add_argument("--until", type=float, required=True)
parser.add_argument("--gamma", type=float, required=True)
parser.add_argument("--boundaries", nargs=3, required=True, choices=["periodic", "outflow", "wall"])
args = parser.parse_args()
GAMMA = args.gamma
COURANT = 0.6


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
    """Adds two cells at each end of an axis, which becomes the last one."""
    kind = args.boundaries[axis]
    mode = {"periodic": "wrap", "outflow": "edge", "wall": "symmetric"}[kind]
    w = np.pad(np.moveaxis(w, axis + 1, -1), [(0, 0)] * 3 + [(2, 2)], mode)
    if kind == "wall":
        w[axis + 1, ..., :2] *= -1
        w[axis + 1, ..., -2:] *= -1
    return w


def minmod(a, b):
    return np.where(a * b > 0, np.where(np.abs(a) < np.abs(b), a, b), 0)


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


def flux_difference(w, axis):
    """What leaves each cell along an axis, by limited slopes and the HLL flux."""
    w = with_ghosts(w, axis)
    jumps = np.diff(w)
    centre, half = w[..., 1:-1], minmod(jumps[..., :-1], jumps[..., 1:]) / 2
    ql, fl, slow_l, fast_l = side((centre + half)[..., :-1], axis)
    qr, fr, slow_r, fast_r = side((centre - half)[..., 1:], axis)
    a = np.minimum(0, np.minimum(slow_l, slow_r))
    b = np.maximum(0, np.maximum(fast_l, fast_r))
    flux = (b * fl - a * fr + a * b * (qr - ql)) / (b - a)
    return np.moveaxis(np.diff(flux), -1, axis + 1)


def main():
    table = np.loadtxt(args.start, delimiter=",", skiprows=1).T
    centres = [np.unique(column) for column in table[:3]]
    spacing = {axis: c[1] - c[0] for axis, c in enumerate(centres) if len(c) > 1}
    w = table[3:].reshape(5, *map(len, centres), order="F")
    w[1:4] /= np.sqrt(1 - (w[1:4] ** 2).sum(axis=0))

    def rate(w):
        return -sum(flux_difference(w, axis) / dx for axis, dx in spacing.items())

    q = conserved(w)
    steps = int(np.ceil(args.until * sum(1 / dx for dx in spacing.values()) / COURANT))
    dt = args.until / steps
    for _ in range(steps):  # Heun's method
        trial = q + dt * rate(w)
        w = primitives(trial, w[4])
        q = (q + trial + dt * rate(w)) / 2
        w = primitives(q, w[4])

    w[1:4] /= lorentz(w)
    table[3:] = w.reshape(5, -1, order="F")
    np.savetxt("final.csv", table.T, fmt="%.17g", delimiter=",", header="x,y,z,rho,vx,vy,vz,p", comments="")


main()
