"""Writes one flow with h5py, VTK, meshio and NumPy, in each of their layouts.

Usage: write_layouts.py LIBRARY FOLDER. Each line of the output has a file, its cells, the tolerance of its values, and
the words that a refusal must have. The last is empty if the file must be read.
"""

import gzip
import itertools
import json
import os
import sys
from pathlib import Path

import numpy as np

TIME = 0.5
CELLS = (6, 4, 3)
VELOCITY = (0.3, 0.2, -0.1)
DOUBLES, FLOATS, TEXT = 1e-14, 2e-7, 1e-5


def density(x, y, z, time=TIME):
    """Returns the exact density plus 0.01."""
    return 2.01 + np.sin(2 * np.pi * (x + 2 * y - z - 0.8 * time))


def flow(cells=CELLS, time=TIME):
    """Returns the coordinates, and the variables as [z, y, x]."""
    x, y, z = ((np.arange(count) + 0.5) / count for count in cells)
    rho = density(x, y[:, None], z[:, None, None], time)
    values = zip(("vx", "vy", "vz", "p"), VELOCITY + (1.0,))
    return dict(x=x, y=y, z=z), dict(rho=rho, **{name: np.full_like(rho, value) for name, value in values})


def table(dtype):
    """Returns a structured array with a row for each cell. Fields that the flow lacks stay 0."""
    axes, variables = flow()
    variables["z"], variables["y"], variables["x"] = np.meshgrid(axes["z"], axes["y"], axes["x"], indexing="ij")
    rows = np.zeros(variables["rho"].size, dtype)
    for name in set(rows.dtype.names) & set(variables):
        rows[name] = variables[name].ravel()
    return rows


def case(path, tolerance=DOUBLES, refusal="", cells=CELLS):
    print(path, np.prod(cells), tolerance, refusal, sep="|")


def packed(path):
    Path(path + ".gz").write_bytes(gzip.compress(Path(path).read_bytes()))
    return path + ".gz"


def doubles(*names):
    return [(name, "f8") for name in names]


def write_numpy():
    axes, variables = flow()
    for code, order in itertools.product(("f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8"), "<>"):
        path = f"p-{code}-{'little' if order == '<' else 'big'}.npz"
        np.savez(path, **axes, **{**variables, "p": variables["p"].astype(order + code)})
        case(path)
    others = dict(float16="f2", complex128="c16", bool="?", object="O", string="U3", M8="M8[s]")
    if np.dtype(np.longdouble).itemsize > 8:
        others["long double"] = np.longdouble
    for word, code in others.items():
        other = np.ones(variables["p"].shape, int).astype(code)
        np.savez(f"p-{word}.npz", **axes, **{**variables, "p": other})
        case(f"p-{word}.npz", refusal=f"p has the type;{word};astype(float)")
        np.savez_compressed(f"extra-{word}.npz", **axes, **variables, flag=other)
        case(f"extra-{word}.npz")
    for order, layout in itertools.product(itertools.permutations(range(4)), "CF"):
        times = np.array([0, 0.2, TIME, 0.7, 0.9, 1.1, 1.3, 1.5])
        series = {name: np.stack([flow(time=t)[1][name] for t in times]).transpose(order) for name in variables}
        path = f"axes-{''.join(map(str, order))}{layout}.npz"
        np.savez(path, t=times, **axes, **{name: values.copy(layout) for name, values in series.items()})
        case(path)
    for index in range(4):
        cells = (6, 4, 5)
        own, fields = flow(cells)
        velocity = np.stack([fields.pop(name) for name in ("vx", "vy", "vz")], index)
        np.savez(f"vector-{index}.npz", **own, **fields, velocity=velocity)
        case(f"vector-{index}.npz", cells=cells)
    np.savez("two-times.npz", t=np.linspace(0, TIME, 6), x=axes["x"], rho=np.ones((6, 6)))
    case("two-times.npz", refusal="rho[t, :];rho[:, t]")
    np.savez("two-orders.npz", **flow((4, 6, 4))[0], rho=np.ones((6, 4, 4)))
    case("two-orders.npz", refusal="[y, x, z];[y, z, x]")
    shuffled = [2, 0, 5, 1, 4, 3]
    np.savez(
        "unsorted.npz",
        x=axes["x"][shuffled], y=axes["y"][::-1], z=axes["z"],
        **{name: values[:, ::-1, shuffled] for name, values in variables.items()})
    case("unsorted.npz")
    case(packed("vector-0.npz"), cells=(6, 4, 5))
    base = doubles(*axes, *variables)
    extras = dict(text=("label", "U5"), matrix=("metric", "f8", (3, 3)), titled=(("a title", "q"), "i2"), date=("day", "M8[s]"))
    for (name, extra), align in itertools.product(extras.items(), (False, True)):
        np.save(f"fields-{name}-{align}.npy", table(np.dtype([("flag", "?"), extra] + base, align=align)))
        case(f"fields-{name}-{align}.npy")
    case(packed("fields-text-True.npy"))
    np.save("nested.npy", table(base + [("more", doubles("a", "b"))]))
    case("nested.npy", refusal="nested field more")
    np.savez("scalar.npz", **axes, **{**variables, "p": 1.0})
    case("scalar.npz", refusal="p does not have a number for each cell")
    np.savez("staggered.npz", **axes, **{**variables, "vx": np.full((3, 4, 7), 0.3)})
    case("staggered.npz", refusal="vx has the shape [3, 4, 7]")


def write_h5py():
    import h5py

    def write(path, libver="latest", cells=CELLS, dtype="f8", block=0, **options):
        axes, variables = flow(cells)
        with h5py.File(path, "w", libver=libver, userblock_size=block) as file:
            file.attrs["time"] = TIME
            file.update(axes)
            for name, values in variables.items():
                file.create_dataset(name, data=values.astype(dtype), **options)
        return path

    def changed(path, change):
        with h5py.File(write(path), "a") as file:
            change(file)
        return path

    def replaced(path, make):
        def change(file):
            del file["p"]
            make(file)
        return changed(path, change)

    growths = [None, (5, 9, 11), (None, 4, 6), (3, None, 6), (5, 9, None), (None, None, 6)]
    filters = dict(
        none={}, gzip=dict(compression="gzip", shuffle=True), lzf=dict(compression="lzf"),
        checksum=dict(fletcher32=True), all=dict(compression="lzf", shuffle=True, fletcher32=True))
    for number, (libver, chunks, growth, name) in enumerate(
            itertools.product(("earliest", "latest"), ((3, 4, 6), (2, 3, 4), (1, 1, 1)), growths, filters)):
        case(write(f"{number}-{libver}-{name}.h5", libver, chunks=chunks, maxshape=growth, **filters[name]))
    # Large limits reach the paged blocks of an index, and many chunks the deeper levels of a tree.
    for number, (growth, name) in enumerate(itertools.product([(9, 40, 50), (None, 400, 500), (300, 200, None)], ("none", "gzip"))):
        case(write(f"paged-{number}.h5", chunks=(1, 1, 1), maxshape=growth, **filters[name]))
    for number, (libver, growth) in enumerate([("earliest", None), ("latest", (None, None, None)), ("latest", (16, 20, None))]):
        case(write(f"deep-{number}.h5", libver, (24, 20, 16), chunks=(1, 1, 1), maxshape=growth), cells=(24, 20, 16))
    case(write("slabs.h5", cells=(128, 128, 21), chunks=(9, 50, 70)), 1e-12, cells=(128, 128, 21))
    for libver, block, chunks in itertools.product(("earliest", "v108", "latest"), (0, 512, 16384), (None, (2, 2, 2))):
        case(write(f"block-{libver}-{block}-{bool(chunks)}.h5", libver, block=block, chunks=chunks))
    for number, dtype in enumerate(("<f4", ">f4", ">f8")):
        case(write(f"type-{number}.h5", dtype=dtype, chunks=True), DOUBLES if dtype == ">f8" else FLOATS)
    case(packed("type-2.h5"))
    ones = np.ones(CELLS[::-1])
    for word, dtype in dict(float16="f2", complex="c16", enum="?", string="S3").items():
        case(replaced(f"{word}.h5", lambda file: file.create_dataset("p", data=ones.astype(dtype))), refusal=f"p has the type;{word}")
        case(changed(f"extra-{word}.h5", lambda file: file.create_dataset("flag", data=ones.astype(dtype))))
    case(write("scaleoffset.h5", scaleoffset=10), refusal="filter scaleoffset")
    if "szip" in h5py.filters.encode:
        case(write("szip.h5", compression="szip"), refusal="filter szip")
    for libver in ("earliest", "latest"):
        with h5py.File(write(f"fill-{libver}.h5", libver), "a", libver=libver) as file:
            del file["p"]
            file.create_dataset("p", ones.shape, "f8", chunks=(2, 2, 2), fillvalue=1)[2, 3, 5] = 1
        case(f"fill-{libver}.h5")

    def low_level(name, configure):
        settings = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        configure(settings)
        with h5py.File(write(name), "a", libver="latest") as file:
            values = file.pop("rho")[...]
            space = h5py.h5s.create_simple(values.shape, (5, 9, 11) if "implicit" in name else None)
            h5py.Dataset(h5py.h5d.create(file.id, b"rho", h5py.h5t.NATIVE_DOUBLE, space, settings))[...] = values
        return name

    case(low_level("compact.h5", lambda settings: settings.set_layout(h5py.h5d.COMPACT)))
    case(low_level("implicit.h5", lambda settings: (settings.set_chunk((2, 2, 2)), settings.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY))))
    layout = h5py.VirtualLayout(ones.shape, "f8")
    layout[...] = h5py.VirtualSource("compact.h5", "p", ones.shape)
    case(replaced("virtual.h5", lambda file: file.create_virtual_dataset("p", layout)), refusal="Virtual storage")
    case(replaced("external.h5", lambda file: file.create_dataset("p", data=ones, external="p.raw")), refusal="xternal")
    case(replaced("link.h5", lambda file: file.update(p=h5py.ExternalLink("compact.h5", "p"))), refusal="p is a link")
    case(replaced("soft.h5", lambda file: file.update({"raw/q": ones, "p": h5py.SoftLink("/raw/q")})))
    case(replaced("groups.h5", lambda file: file.update({"thermo/p": ones})))
    case(replaced("group.h5", lambda file: file.update({"p/data": ones})), refusal="p is a group")
    case(changed("vector.h5", lambda file: [file.move("v" + axis, "velocity/" + axis) for axis in "xyz"]))
    case(changed("packed.h5", lambda file: file["p"].attrs.create("scale_factor", 2)), refusal="scale_factor")
    case(changed("text.h5", lambda file: file.update(about="a run", empty=h5py.Empty("f8"), kind=np.dtype("f8"))))
    with h5py.File("matlab.mat", "w", userblock_size=512) as file:
        axes, variables = flow()
        file.update({name: values[None, :] for name, values in axes.items()}, t=[[TIME]])
        file.update({name: values.T for name, values in variables.items()})
    case("matlab.mat")
    scalars = doubles("x", "y", "z", "rho", "p")
    velocities = dict(plain=doubles("vx", "vy", "vz"), array=[("velocity", "f8", (3,))], nested=[("v", doubles(*"xyz"))])
    for libver, name, chunks in itertools.product(("earliest", "latest"), velocities, (None, (7,))):
        rows = table(np.dtype([("label", "S3")] + scalars + velocities[name], align=bool(chunks)))
        if name != "plain":
            rows[velocities[name][0][0]] = VELOCITY
        with h5py.File(f"compound-{libver}-{name}-{bool(chunks)}.h5", "w", libver=libver) as file:
            file.create_dataset("early", data=np.zeros_like(rows)).attrs["time"] = 0.1
            file.create_dataset("late", data=rows, chunks=chunks, compression=chunks and "gzip").attrs["time"] = TIME
            case(file.filename)


def write_vtk():
    import meshio
    from vtkmodules import vtkCommonCore as core, vtkCommonDataModel as model, vtkIOLegacy as legacy, vtkIOXML as xml
    from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray

    whole = (0, CELLS[0], 0, CELLS[1], 0, CELLS[2])
    kinds = dict(vti="ImageData", vtr="RectilinearGrid", vts="StructuredGrid", vtu="UnstructuredGrid")

    def array(name, values, kind=None):
        result = numpy_to_vtk(np.ascontiguousarray(values), deep=True, array_type=kind)
        result.SetName(name)
        return result

    def points(axes):
        return np.stack(np.meshgrid(*axes[::-1], indexing="ij")[::-1], -1).reshape(-1, 3)

    def hexahedra(axes):
        numbers = np.arange(len(points(axes))).reshape([len(axis) for axis in axes[::-1]])
        lowest = numbers[:-1, :-1, :-1].ravel()
        face = np.array([0, 1, numbers[0, 1, 1], numbers[0, 1, 0]])
        return lowest[:, None] + np.concatenate([face, face + numbers[1, 0, 0]])

    def grid(kind, extent=whole, time=TIME, on_points=False, order=slice(None), names=("rho", "velocity", "p")):
        """Returns a dataset. With on_points, its points are the centres of the cells."""
        shift = 0.5 if on_points else 0
        axes = [(np.arange(extent[2 * a], extent[2 * a + 1] + 1) + shift) / CELLS[a] for a in range(3)]
        data = getattr(model, "vtk" + kinds[kind])()
        if kind != "vtu":
            data.SetExtent(*extent)
        if kind == "vti":
            data.SetSpacing(*(1 / count for count in CELLS))
            data.SetOrigin(*(shift / count for count in CELLS))
        elif kind == "vtr":
            for label, axis in zip("XYZ", axes):
                getattr(data, f"Set{label}Coordinates")(array(label, axis))
        else:
            data.SetPoints(core.vtkPoints())
            data.GetPoints().SetData(array("Points", points(axes)[order if on_points else slice(None)]))
        if kind == "vtu" and not on_points:
            for corners in hexahedra(axes)[order]:
                data.InsertNextCell(model.VTK_HEXAHEDRON, 8, corners.tolist())
        rho = density(*points(axes if on_points else [(axis[1:] + axis[:-1]) / 2 for axis in axes])[order].T, time)
        arrays = data.GetPointData() if on_points else data.GetCellData()
        arrays.SetScalars(array(names[0], rho))
        arrays.SetVectors(array(names[1], np.tile(VELOCITY, (rho.size, 1))))
        arrays.AddArray(array(names[2], np.ones(rho.size)))
        return data

    def save(path, data, *modes):
        writer = legacy.vtkDataSetWriter() if path.endswith("vtk") else getattr(xml, f"vtkXML{kinds[path[-3:]]}Writer")()
        for mode in modes:
            name, *arguments = mode.split()
            getattr(writer, name)(*map(int, arguments))
        os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
        writer.SetFileName(path)
        writer.SetInputData(data)
        assert writer.Write()
        return path

    def forms(name, kind, data, refusal=""):
        """Saves a dataset as text and as binary, in XML and in the legacy format."""
        for mode in ("Ascii", "Appended"):
            case(save(f"{name}-{mode}.{kind}", data, "SetDataModeTo" + mode), refusal=refusal)
        for mode in ("ASCII", "Binary"):
            case(save(f"{name}-{kind}-{mode}.vtk", data, "SetFileTypeTo" + mode), TEXT if mode == "ASCII" else DOUBLES, refusal)

    encodings = ("SetDataModeToBinary", "EncodeAppendedDataOn", "EncodeAppendedDataOff")
    packings = ("SetCompressorTypeToNone", "SetBlockSize 64")
    headers = (("SetHeaderTypeToUInt32", "SetByteOrderToBigEndian"), ("SetHeaderTypeToUInt64", "SetByteOrderToLittleEndian"))
    for number, (kind, encoding, packing, header) in enumerate(itertools.product(kinds, encodings, packings, headers)):
        case(save(f"{number}.{kind}", grid(kind), encoding, packing, *header))
    case(packed("0.vti"))
    for name in ("LZ4", "LZMA"):
        case(save(f"{name}.vti", grid("vti"), "SetCompressorTypeTo" + name), refusal=name + ";zlib")
    inner = tuple(end - k % 2 for k, end in enumerate(whole))
    shuffled = np.random.default_rng(1).permutation(np.prod(CELLS))
    for kind in kinds:
        forms("cells", kind, grid(kind))
        forms("points", kind, grid(kind, inner, on_points=True))
        data = grid(kind)
        data.GetCellData().RemoveArray("velocity")
        data.GetPointData().AddArray(array("velocity", np.tile(VELOCITY, (data.GetNumberOfPoints(), 1))))
        forms("staggered", kind, data)
        data = grid(kind, (-1, 7, 0, 5, 0, 3))
        ghosts = np.ones((3, 5, 8), np.uint8)
        ghosts[:, :4, 1:7] = 0
        data.GetCellData().AddArray(array("vtkGhostType", ghosts.ravel()))
        forms("ghosts", kind, data)
    forms("shuffled", "vtu", grid("vtu", order=shuffled))
    forms("shuffled-points", "vtu", grid("vtu", inner, on_points=True, order=shuffled))
    for mode in ("ASCII", "Binary"):
        case(save(f"version-4-{mode}.vtk", grid("vtu"), "SetFileVersion 42", "SetFileTypeTo" + mode), TEXT)
    for number, names in enumerate([("Rest mass density", "Velocity [c]", "Pressure (code units)"), ("\u03c1", "v", "P")]):
        forms(f"names-{number}", "vti", grid("vti", names=names))
    data = grid("vts")
    data.GetPoints().SetPoint(8, 0.2, 0.3, 0)
    forms("bent", "vts", data, "boxes along the axes")

    count = int(np.prod(CELLS))
    types = "Char SignedChar UnsignedChar Short UnsignedShort Int UnsignedInt Long UnsignedLong LongLong UnsignedLongLong IdType Float"
    for name in types.split() + ["Bit", "String"]:
        values = getattr(core, f"vtk{name}Array")()
        values.SetName("p")
        for _ in range(count):
            values.InsertNextValue("one " * 20) if name == "String" else values.InsertNextTuple1(1)
        data = grid("vti")
        data.GetCellData().AddArray(values)
        forms("p-" + name, "vti", data, "p has the type" if name in ("Bit", "String") else "")
        values.SetName("extra")
        data.GetCellData().AddArray(array("p", np.ones(count)))
        data.GetFieldData().AddArray(values)
        forms("extra-" + name, "vti", data)
    data = grid("vtr")
    cells = data.GetCellData()
    cells.GetArray("velocity").SetComponentName(1, "across")
    cells.GetArray("velocity").GetRange(-1)
    cells.SetTensors(array("stress", np.ones((count, 9))))
    cells.SetTCoords(array("texture", np.ones((count, 2))))
    cells.SetNormals(array("normal", np.ones((count, 3))))
    for setter in (cells.SetGlobalIds, cells.SetPedigreeIds):
        ids = numpy_to_vtkIdTypeArray(np.arange(count), deep=True)
        ids.SetName(setter.__name__)
        setter(ids)
    data.GetPointData().SetScalars(array("colour", np.ones((data.GetNumberOfPoints(), 3), np.uint8)))
    forms("attributes", "vtr", data)

    def index(path, kind, tags):
        Path(path).write_text(f'<VTKFile type="{kind}"><{kind}>{"".join(tags)}</{kind}></VTKFile>')
        return path

    for kind, on_points in itertools.product(kinds, (False, True)):
        folder, top = f"pieces-{kind}-{on_points}", inner if on_points else whole
        extents = [(0, 2) + top[2:], (2, top[1], 0, 2) + top[4:], (2, top[1], 2) + top[3:]]
        for step, time in enumerate((0.1, TIME, 0.9)):
            for k, extent in enumerate(extents):
                save(f"{folder}/{step}/flow_{k}.{kind}", grid(kind, extent, time, on_points))
            index(f"{folder}/flow_{step}.p{kind}", "P" + kinds[kind], [f'<Piece Source="{step}/flow_{k}.{kind}"/>' for k in range(3)])
        case(f"{folder}/flow_1.p{kind}")
        index(f"{folder}/flow.pvd", "Collection", [f'<DataSet timestep="{t}" file="flow_{k}.p{kind}"/>' for k, t in enumerate((0.1, TIME, 0.9))])
        case(folder)
    case(index("lost.pvti", "PImageData", ['<Piece Source="0.vti"/>', '<Piece Source="lost_1.vti"/>']), refusal="lost_1.vti, which is missing")
    entries = [dict(name=os.path.basename(save(f"series/flow{k}.vtk", grid("vtr", time=t), "SetFileTypeToBinary")), time=t) for k, t in enumerate((TIME, 0.9))]
    Path("series/flow.vtk.series").write_text(json.dumps({"file-series-version": "1.0", "files": entries}))
    case("series")
    blocks = model.vtkMultiBlockDataSet()
    for k, extent in enumerate([(0, 2) + whole[2:], (2,) + whole[1:]]):
        blocks.SetBlock(k, grid("vti", extent))
    writer = xml.vtkXMLMultiBlockDataWriter()
    writer.SetFileName("blocks.vtm")
    writer.SetInputData(blocks)
    assert writer.Write()
    case("blocks.vtm")

    faces = [np.linspace(0, 1, count + 1) for count in CELLS]
    mesh = meshio.Mesh(points(faces), [("hexahedron", hexahedra(faces))], cell_data={name: [values.ravel()] for name, values in flow()[1].items()})
    for (ending, form), binary in itertools.product([("vtu", "vtu"), ("vtk", "vtk"), ("vtk", "vtk42")], (False, True)):
        mesh.write(f"meshio-{form}-{binary}.{ending}", form, binary=binary)
        case(f"meshio-{form}-{binary}.{ending}", DOUBLES if binary else 1e-10)


if __name__ == "__main__":
    os.chdir(sys.argv[2])
    dict(numpy=write_numpy, h5py=write_h5py, vtk=write_vtk)[sys.argv[1]]()
