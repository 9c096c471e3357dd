"""Computes the three norms of the errors of write_wave.py's file, a block at a time, and nothing else."""
import h5py
import numpy as np

sums, squares, largest, cells = np.zeros(5), np.zeros(5), np.zeros(5), 0
with h5py.File("wave.out1.00001.athdf") as file:
    time = file.attrs["Time"]
    for block in range(file["prim"].shape[1]):
        z, y, x = np.ix_(file["x3v"][block], file["x2v"][block], file["x1v"][block])
        state = file["prim"][:, block].astype(float)
        state[2:] /= np.sqrt(1 + (state[2:] ** 2).sum(axis=0))
        cells += state[0].size
        for k, exact in enumerate([1 + 0.5 * np.sin(2 * np.pi * (x + y + z - 0.6 * time)), 1, 0.2, 0.2, 0.2]):
            error = np.abs(state[k] - exact)
            sums[k] += error.sum()
            squares[k] += (error**2).sum()
            largest[k] = max(largest[k], error.max())
print(sums / cells, np.sqrt(squares / cells), largest)
