package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VectorNames;
import dev.synge.verification.formats.internal.text.PrintedNumbers;
import dev.synge.verification.formats.internal.vtk.VtkFile.Data;
import dev.synge.verification.formats.internal.vtk.VtkFile.Piece;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.Spool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Undoes what PLUTO and MPI-AMRVAC do to a polar or spherical mesh for viewers: they write the Cartesian positions of its
 * corners, and the Cartesian components of its vectors. In 2D, a spherical mesh lies with its polar axis along y.
 */
public final class CurvedPieces {
    /** A corner may be off by this fraction of its distance from the origin; text has six digits. */
    private static final double SLACK = 2e-5;

    /** The two codes' names for the components of a vector in separate arrays, with the index last. */
    private static final Pattern COMPONENT = Pattern.compile("[vum][123]");

    private final Geometry geometry;
    private final int[] counts;
    private final List<double[]> positions;
    private final int dimensions;

    /** The faces along each axis. One that the mesh lacks has a single 0. */
    private final List<double[]> faces;

    private CurvedPieces(Geometry geometry, int[] counts, PieceMesh mesh, double leastPhi) {
        this.geometry = geometry;
        this.counts = counts;
        positions = mesh.positions.stream()
                .map(values -> values.get(0, Math.toIntExact(mesh.points)))
                .toList();
        dimensions = counts[2] > 1 ? 3 : 2;
        faces = Direction.ALL.stream().map(axis -> faces(axis, leastPhi)).toList();
    }

    /**
     * Returns the dump of a file whose mesh may be curved. It learns its geometry only when its cells are read.
     *
     * @param whole whether its first piece is where the mesh's range of phi begins; else that is taken to be 0
     * @param better may replace its blocks' coordinates
     */
    public static Dump dump(VtkFile vtk, OutputFile file, boolean whole, UnaryOperator<List<Coordinates>> better) {
        List<Dump> dump = new ArrayList<>();
        Supplier<List<Piece>> all = () -> straightened(vtk, whole, dump.get(0));
        dump.add(new VtkFile(
                        vtk.path(),
                        vtk.title(),
                        vtk.type(),
                        vtk.labels(),
                        vtk.fields(),
                        vtk.pieces(),
                        vtk.listsPoints() ? all : vtk.all())
                .dump(file, VectorNames::component, better));
        return dump.get(0);
    }

    private static List<Piece> straightened(VtkFile vtk, boolean whole, Dump dump) {
        List<Piece> pieces = vtk.all().get();
        PieceMesh mesh = pieces.get(0).mesh.get();
        Optional<CurvedPieces> found = Geometry.ALL.stream()
                .filter(geometry -> geometry.isCurved() && mesh.lattice.isEmpty())
                .flatMap(geometry -> of(geometry, mesh, whole ? -Math.PI : 0).stream())
                .findFirst();
        if (found.isEmpty()) {
            return pieces;
        }
        Geometry geometry = found.get().geometry;
        dump.inGeometry(geometry);
        double leastPhi =
                whole ? found.get().faces.get(geometry.azimuth().orElseThrow().ordinal())[0] : 0;
        Function<Piece, CurvedPieces> curved = piece -> of(geometry, piece.mesh.get(), leastPhi)
                .orElseThrow(() -> new InputException(vtk.path() + " has a piece whose corners do not lie along the "
                        + geometry.description() + " coordinates of its first piece"));
        return pieces.stream()
                .map(piece -> straightened(piece, StoredArray.once(() -> curved.apply(piece))))
                .toList();
    }

    private static Optional<CurvedPieces> of(Geometry geometry, PieceMesh mesh, double leastPhi) {
        return mesh.ownCounts()
                .map(counts -> new CurvedPieces(geometry, counts, mesh, leastPhi))
                .filter(CurvedPieces::fits);
    }

    private static Piece straightened(Piece stored, Supplier<CurvedPieces> curved) {
        Piece piece = new Piece();
        piece.otherTypes.putAll(stored.otherTypes);
        piece.mesh = () -> {
            Rounding rounding = stored.mesh.get().positions.get(0).rounding();
            return PieceMesh.ofAxes(curved.get().faces.stream()
                    .map(own -> PieceMesh.Points.of(own, rounding))
                    .toList());
        };
        for (Data data : stored.data) {
            boolean turned = !data.onPoints()
                    && (data.components() == 3 || COMPONENT.matcher(data.name()).matches());
            piece.data.add(
                    turned
                            ? new Data(
                                    data.name(),
                                    data.components(),
                                    false,
                                    data.digits(),
                                    size -> curved.get().local(stored, data, size))
                            : data);
        }
        return piece;
    }

    /** Angles are read at the outer radius, and phi away from the poles. */
    private double[] faces(Direction axis, double leastPhi) {
        Geometry.Coordinate coordinate = geometry.coordinate(axis);
        double[] own = new double[counts[axis.ordinal()]];
        for (int k = 0; own.length > 1 && k < own.length; k++) {
            int[] index = {counts[0] - 1, counts[1] / 2, 0};
            index[axis.ordinal()] = k;
            Vector3 point = corner(index[0], index[1], index[2]);
            double fromAxis = Math.hypot(point.x(), point.y());
            own[k] = switch (coordinate) {
                case LENGTH -> point.z();
                case CYLINDRICAL_RADIUS -> fromAxis;
                case SPHERICAL_RADIUS -> point.length();
                case POLAR_ANGLE -> Math.atan2(fromAxis, point.z());
                case AZIMUTH -> within(Math.atan2(point.y(), point.x()), (k == 0 ? leastPhi : own[k - 1]) - 10 * SLACK);
            };
        }
        return own;
    }

    private static double within(double angle, double least) {
        return angle - 2 * Math.PI * Math.floor((angle - least) / (2 * Math.PI));
    }

    private Vector3 corner(int i, int j, int k) {
        int point = i + counts[0] * (j + counts[1] * k);
        return inSpace(Vector3.of(axis -> positions.get(axis.ordinal())[point]));
    }

    /** A meridional plane is the half-plane phi = 0. */
    private Vector3 inSpace(Vector3 stored) {
        return dimensions == 2 && geometry != Geometry.CYLINDRICAL
                ? new Vector3(stored.x(), stored.z(), stored.y())
                : stored;
    }

    /** The coordinates must rise, by less than half a turn, and give every corner. That tells the geometries apart. */
    private boolean fits() {
        for (Direction axis : Direction.ALL) {
            double[] own = faces.get(axis.ordinal());
            double widest = geometry.coordinate(axis).isAngle() ? Math.PI + SLACK : Double.POSITIVE_INFINITY;
            if (!IntStream.range(1, own.length).allMatch(k -> own[k] > own[k - 1] && own[k] - own[k - 1] < widest)) {
                return false;
            }
        }
        return IntStream.range(0, positions.get(0).length).allMatch(point -> {
            int i = point % counts[0];
            int j = point / counts[0] % counts[1];
            int k = point / counts[0] / counts[1];
            Vector3 expected = geometry.position(new Vector3(faces.get(0)[i], faces.get(1)[j], faces.get(2)[k]));
            Vector3 miss = corner(i, j, k).plus(-1, expected);
            return miss.dot(miss) <= SLACK * SLACK * expected.dot(expected);
        });
    }

    /** In 2D the codes leave the third component as it is. */
    private PrintedNumbers.Parsed local(Piece stored, Data data, long size) {
        int cells = Math.toIntExact(size / data.components());
        int first = data.components() == 3 ? 0 : data.name().charAt(1) - '1';
        if (first >= dimensions) {
            return data.reader().apply(size);
        }
        List<Values> components = data.components() == 3
                ? data.read(cells)
                : IntStream.range(0, dimensions)
                        .mapToObj(k -> component(stored, data, k).read(cells).get(0))
                        .toList();
        List<double[]> cartesian =
                components.stream().map(values -> values.get(0, cells)).toList();
        ByteBuffer numbers = ByteBuffer.allocate(Math.toIntExact(size * Double.BYTES));
        for (int cell = 0; cell < cells; cell++) {
            int at = cell;
            Vector3 vector = inSpace(
                    Vector3.of(axis -> axis.ordinal() < dimensions ? cartesian.get(axis.ordinal())[at] : 0));
            Vector3 local = geometry.toLocal(midpoint(cell), vector);
            for (int k = first; k < first + data.components(); k++) {
                numbers.putDouble(
                        k < dimensions
                                ? local.along(Direction.ALL.get(k))
                                : cartesian.get(k)[cell]);
            }
        }
        Spool spool = new Spool();
        spool.write(numbers.array(), 0, numbers.capacity());
        return new PrintedNumbers.Parsed(
                new NumberArray(spool.finish(), 0, NumberType.FLOAT64, ByteOrder.BIG_ENDIAN),
                components.get(0).rounding());
    }

    private static Data component(Piece stored, Data sibling, int index) {
        String name = sibling.name().substring(0, 1) + (index + 1);
        return stored.data.stream()
                .filter(data -> data.name().equals(name) && data.components() == 1)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(sibling.name()
                        + " is a Cartesian component, and cannot be turned to the mesh's axes without " + name));
    }

    private Vector3 midpoint(int cell) {
        int[] index = {
            cell % (counts[0] - 1), cell / (counts[0] - 1) % (counts[1] - 1), cell / (counts[0] - 1) / (counts[1] - 1)
        };
        return Vector3.of(axis -> {
            double[] own = faces.get(axis.ordinal());
            return own.length == 1 ? 0 : (own[index[axis.ordinal()]] + own[index[axis.ordinal()] + 1]) / 2;
        });
    }
}
