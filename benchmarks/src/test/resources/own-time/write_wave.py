"""Writes the flow of wave.toml, with a little noise, on 256^3 cells in the HDF5 layout of Athena++."""
import h5py
import numpy as np

CELLS, BLOCK = 256, 64
across = CELLS // BLOCK
places = np.array([(i, j, k) for k in range(across) for j in range(across) for i in range(across)])
random = np.random.default_rng(1)

with h5py.File("wave.out1.00001.athdf", "w") as file:
    file.attrs.update(
        Coordinates=np.bytes_("cartesian"), Time=0.2, NumCycles=1, MaxLevel=0, NumMeshBlocks=len(places),
        RootGridSize=[CELLS] * 3, MeshBlockSize=[BLOCK] * 3, NumVariables=[5],
        DatasetNames=np.array(["prim"], "S20"), VariableNames=np.array(["rho", "press", "vel1", "vel2", "vel3"], "S20"),
    )
    file["LogicalLocations"], file["Levels"] = places, np.zeros(len(places), "i4")
    for axis in range(3):
        faces = (places[:, axis, None] * BLOCK + np.arange(BLOCK + 1)) / CELLS
        file.attrs[f"RootGridX{axis + 1}"] = [0.0, 1.0, 1.0]
        file[f"x{axis + 1}f"], file[f"x{axis + 1}v"] = faces, (faces[:, 1:] + faces[:, :-1]) / 2
    states = file.create_dataset("prim", (5, len(places), BLOCK, BLOCK, BLOCK), "f4")
    for block in range(len(places)):
        z, y, x = np.ix_(file["x3v"][block], file["x2v"][block], file["x1v"][block])
        speed = 0.2 / np.sqrt(0.88)
        for variable, value in enumerate([1 + 0.5 * np.sin(2 * np.pi * (x + y + z - 0.12)), 1, speed, speed, speed]):
            states[variable, block] = value + 1e-4 * random.standard_normal((BLOCK,) * 3)
