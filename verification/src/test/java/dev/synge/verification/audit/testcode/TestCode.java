package dev.synge.verification.audit.testcode;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small finite-volume code for special-relativistic flow in three dimensions, on which the audit's
 * power is measured. It shares nothing with the solver or with the exact solutions.
 *
 * @param gamma the ideal gas's, or {@link #TAUB_MATHEWS}
 */
public record TestCode(double gamma, Variant variant, Bug bug, String geometry) {
    public TestCode(double gamma, Variant variant, Bug bug) {
        this(gamma, variant, bug, "cartesian");
    }

    public TestCode in(String other) {
        return new TestCode(gamma, variant, bug, other);
    }

    public static final double TAUB_MATHEWS = 0;

    private static final String HEADER = "x,y,z,rho,vx,vy,vz,p";
    private static final MathContext SIX_DIGITS = new MathContext(6);

    /** The rows at the end of a run, and the time that it has reached. */
    public record Result(double[][] rows, double time) {}

    /** Takes INITIAL TIME GAMMA, the six boundaries, VARIANT BUG GEOMETRY, and writes final.csv. */
    public static void main(String[] arguments) throws IOException {
        double gamma = arguments[2].equals("taub-mathews") ? TAUB_MATHEWS : Double.parseDouble(arguments[2]);
        Variant variant = Variant.valueOf(arguments[9].toUpperCase(Locale.ROOT));
        Bug bug = Bug.valueOf(arguments[10].toUpperCase(Locale.ROOT));
        List<String> boundaries = List.of(arguments).subList(3, 9);
        new TestCode(gamma, variant, bug, arguments[11])
                .run(Path.of(arguments[0]), Double.parseDouble(arguments[1]), boundaries, Path.of("final.csv"));
    }

    /** Reads a table of initial data and writes the table at the end. */
    public void run(Path initial, double time, List<String> boundaries, Path output) throws IOException {
        Result result = run(read(initial), time, boundaries);
        if (bug != Bug.WRITES_NOTHING) {
            write(result.rows(), variant == Variant.OVERSHOOTING ? "# time = " + result.time() + "\n" : "", output);
        }
    }

    public static double[][] read(Path table) throws IOException {
        try (Stream<String> lines = Files.lines(table)) {
            return lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        }
    }

    public static void write(double[][] rows, String comment, Path table) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(table)) {
            out.write(comment + HEADER + "\n");
            for (double[] row : rows) {
                out.write(Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n")));
            }
        }
    }

    /**
     * Advances rows of (x, y, z, rho, vx, vy, vz, p), with x fastest and then y, and returns new rows.
     *
     * @param boundaries "periodic", "outflow" or "wall" for the lower and the upper end of each axis
     */
    public Result run(double[][] rows, double time, List<String> boundaries) {
        int[] count = new int[3];
        double[] spacing = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int column = axis;
            count[axis] = (int) Arrays.stream(rows)
                    .mapToDouble(row -> row[column])
                    .distinct()
                    .count();
            double span = rows[rows.length - 1][axis] - rows[0][axis];
            spacing[axis] = count[axis] == 1 ? 1 : span / (count[axis] - 1);
        }
        Fluid fluid = new Fluid(gamma, bug);
        double[][] states = Arrays.stream(rows)
                .map(r -> {
                    double lorentz = 1 / Math.sqrt(1 - r[4] * r[4] - r[5] * r[5] - r[6] * r[6]);
                    return new double[] {r[3], r[4] * lorentz, r[5] * lorentz, r[6] * lorentz, r[7]};
                })
                .toArray(double[][]::new);
        if (variant.mostDimensions() == 1) {
            return new Result(onOwnMesh(states, rows[0], spacing[0], time, boundaries.get(0), fluid), time);
        }
        Lattice lattice = new Lattice(count, boundaries, Metric.azimuth(geometry), bug);
        Simulation simulation = new Simulation(lattice, spacing, fluid, variant, bug);
        for (int k = 0; k < rows.length; k++) {
            simulation.w[lattice.interior[k]] = states[k];
        }
        if (!geometry.equals("cartesian")) {
            simulation.metrics = new Metric[simulation.w.length];
            for (int k = 0; k < rows.length; k++) {
                simulation.metrics[lattice.interior[k]] = new Metric(geometry, rows[k], spacing, variant, bug);
            }
        }
        simulation.run(time);
        lattice.fillGhosts(simulation.w);
        double[][] result = new double[rows.length][];
        for (int k = 0; k < rows.length; k++) {
            int transposed =
                    k / (count[2] * count[1]) + count[0] * (k / count[2] % count[1] + count[1] * (k % count[2]));
            int cell = lattice.interior[bug == Bug.WRITES_TRANSPOSED ? transposed : k];
            result[k] = written(rows[k], simulation.w[bug == Bug.WRITES_NEIGHBOUR ? cell + 1 : cell], fluid);
            result[k][0] -= bug == Bug.WRITES_LEFT_EDGES ? spacing[0] / 2 : 0;
        }
        return new Result(result, simulation.time);
    }

    private double[][] onOwnMesh(
            double[][] states, double[] first, double spacing, double time, String boundary, Fluid fluid) {
        double low = first[0] - spacing / 2;
        LagrangianScheme moving = new LagrangianScheme(fluid, boundary, states, low, spacing);
        double[][] w = variant == Variant.NODES
                ? new NodeScheme(fluid, boundary, states, spacing).run(time)
                : moving.run(time);
        return IntStream.range(0, w.length)
                .mapToObj(k -> written(
                        new double[] {
                            variant == Variant.NODES ? low + k * spacing : (moving.faces[k] + moving.faces[k + 1]) / 2,
                            first[1],
                            first[2]
                        },
                        w[k],
                        fluid))
                .toArray(double[][]::new);
    }

    private double[] written(double[] place, double[] w, Fluid fluid) {
        double lorentz = Fluid.lorentz(w);
        double divisor = bug == Bug.WRITES_FOUR_VELOCITY ? 1 : lorentz;
        double[] row = {
            place[0],
            place[1],
            place[2],
            bug == Bug.WRITES_D ? w[0] * lorentz : w[0],
            w[1] / divisor,
            w[2] / divisor,
            w[bug == Bug.WRITES_VY_AS_VZ ? 2 : 3] / divisor,
            bug == Bug.WRITES_INTERNAL_ENERGY ? w[0] * fluid.internalEnergy(w[4] / w[0]) : w[4]
        };
        for (int i = 0; i < row.length; i++) {
            if (variant == Variant.FLOAT_OUTPUT || variant == Variant.FLOAT_ARITHMETIC) {
                row[i] = (float) row[i];
            } else if (variant == Variant.SIX_DIGITS && Double.isFinite(row[i])) {
                row[i] = new BigDecimal(row[i], SIX_DIGITS).doubleValue();
            }
        }
        return row;
    }
}
