package dev.synge.verification.grading;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The totals of mass, momentum and energy: of the cells, of the exact solution in them, and of the initial data. */
final class TotalsAccumulator implements Accumulator<TotalsAccumulator> {
    private static final int PARTS = 5;

    /** A precursor is told from a uniform offset by how much the error varies over the outermost cells. */
    private static final double EDGE_CELLS = 3;

    /** The whole precursor is at most about this many times that variation, even at first order. */
    private static final double TAIL = 4;

    private final Reference reference;
    private final TabulatedGas gas;
    private final Mesh mesh;
    private final BoundaryFluxes budget;
    private final Sum[] found = Sum.array(PARTS);
    private final Sum[] exact = Sum.array(PARTS);
    private final Sum[] start = Sum.array(PARTS);
    private final double[][] own = new double[PARTS][CellBlock.CAPACITY];
    private final double[][] other = new double[PARTS][CellBlock.CAPACITY];
    private final double[] lowest;
    private final double[] highest;
    private Densities pointOffset = Densities.ZERO;
    private Densities jumpSizes = Densities.ZERO;

    TotalsAccumulator(Reference reference, TabulatedGas gas, Mesh mesh, BoundaryFluxes budget) {
        this.reference = reference;
        this.gas = gas;
        this.mesh = mesh;
        this.budget = budget;
        lowest = new double[PARTS * budget.quiet().size()];
        highest = new double[lowest.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void add(Comparison block) {
        int n = block.size();
        if (reference.exact()) {
            add(block.expected, other, exact, block.volume, n);
        }
        add(block.cells, own, found, block.volume, n);
        add(block.start, other, start, block.volume, n);
        for (int side = 0; side < budget.quiet().size(); side++) {
            watch(block, side);
        }
        for (int k = 0; k < n; k++) {
            if (block.cut[k]) {
                addCut(block, k);
            }
        }
    }

    private void add(CellBlock states, double[][] densities, Sum[] sums, double[] volume, int n) {
        double[] rho = states.values(Field.RHO);
        double[] p = states.values(Field.P);
        double[] vx = states.values(Field.VX);
        double[] vy = states.values(Field.VY);
        double[] vz = states.values(Field.VZ);
        double[] lorentz = states.lorentz();
        double theta = 0;
        double energy = 0;
        for (int k = 0; k < n; k++) {
            boolean empty = rho[k] == 0;
            double next = empty ? 0 : p[k] / rho[k];
            if (next != theta) {
                theta = next;
                energy = gas.energy(theta);
            }
            double inertia = (rho[k] * (1 + energy) + p[k]) * lorentz[k] * lorentz[k];
            densities[0][k] = empty ? 0 : rho[k] * lorentz[k];
            densities[1][k] = empty ? 0 : inertia * vx[k];
            densities[2][k] = empty ? 0 : inertia * vy[k];
            densities[3][k] = empty ? 0 : inertia * vz[k];
            densities[4][k] = empty ? 0 : inertia - p[k];
        }
        for (int part = 0; part < PARTS; part++) {
            sums[part].add(densities[part], volume, n);
        }
    }

    private void watch(Comparison block, int number) {
        BoundaryFluxes.Side side = budget.quiet().get(number);
        double position = side.inside(mesh.extent(), 0);
        double[] centres = block.cells.centre(side.axis());
        double[] widths = block.cells.width(side.axis());
        for (int k = 0; k < block.size(); k++) {
            if (Math.abs(centres[k] - position) < EDGE_CELLS * widths[k]) {
                for (int part = 0; part < PARTS; part++) {
                    int at = PARTS * number + part;
                    lowest[at] = Math.min(lowest[at], own[part][k] - other[part][k]);
                    highest[at] = Math.max(highest[at], own[part][k] - other[part][k]);
                }
            }
        }
    }

    /** A code may give a cut cell its mean, the state at its centre, or anything between those on both sides. */
    private void addCut(Comparison block, int k) {
        Vector3 centre = block.centre(k);
        Densities mean = densities(part -> other[part][k]);
        pointOffset = pointOffset.plus(
                block.volume[k],
                Densities.of(gas, reference.flow().at(centre, 0)).plus(-1, mean));
        for (double side = -0.499; side < 1; side += 0.998) {
            Densities gap = Densities.of(gas, reference.flow().at(centre.plus(side, block.width(k)), 0))
                    .plus(-1, mean);
            jumpSizes = jumpSizes.plus(
                    block.volume[k],
                    new Densities(
                            Math.abs(gap.mass()),
                            Vector3.of(axis -> Math.abs(gap.momentum().along(axis))),
                            Math.abs(gap.energy())));
        }
    }

    @Override
    public void join(TotalsAccumulator part) {
        Sum.addAll(found, part.found);
        Sum.addAll(exact, part.exact);
        Sum.addAll(start, part.start);
        Arrays.setAll(lowest, k -> Math.min(lowest[k], part.lowest[k]));
        Arrays.setAll(highest, k -> Math.max(highest[k], part.highest[k]));
        pointOffset = pointOffset.plus(1, part.pointOffset);
        jumpSizes = jumpSizes.plus(1, part.jumpSizes);
    }

    Balance balance(double time, double rounding) {
        Densities totals = densities(part -> found[part].value());
        Densities initial = densities(part -> start[part].value());
        Densities expected = initial.plus(time, budget.rate());
        Densities fromMeans = budget.known(totals.plus(-1, expected));
        Densities fromCentres = budget.known(fromMeans.plus(-1, pointOffset));
        double leak = 0;
        for (int number = 0; number < budget.quiet().size(); number++) {
            int at = PARTS * number;
            BoundaryFluxes.Side side = budget.quiet().get(number);
            Densities spread = densities(part -> Math.max(0, highest[at + part] - lowest[at + part]));
            leak += TAIL
                    * time
                    * mesh.extent().volume()
                    / mesh.extent().length(side.axis())
                    * spread.relativeTo(expected);
        }
        // Where most of the gas has left, what remains carries the rounding of all that there was.
        double drained = Math.max(1, initial.relativeTo(expected));
        return new Balance(
                fromCentres.relativeTo(expected) < fromMeans.relativeTo(expected) ? fromCentres : fromMeans,
                expected,
                budget.rate(),
                reference.exact()
                        ? budget.known(totals.plus(-1, densities(part -> exact[part].value())))
                                .relativeTo(expected)
                        : Double.POSITIVE_INFINITY,
                drained * rounding + leak,
                jumpSizes.relativeTo(expected),
                budget.exposed());
    }

    private static Densities densities(IntToDoubleFunction part) {
        return new Densities(
                part.applyAsDouble(0),
                new Vector3(part.applyAsDouble(1), part.applyAsDouble(2), part.applyAsDouble(3)),
                part.applyAsDouble(4));
    }
}
