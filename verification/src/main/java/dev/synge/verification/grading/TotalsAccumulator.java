package dev.synge.verification.grading;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Vector3;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The totals of mass, momentum and energy: of the cells, of the exact solution in them, and of the initial data. */
final class TotalsAccumulator implements Accumulator<TotalsAccumulator> {
    private static final int PARTS = 5;

    private final Reference reference;
    private final TabulatedGas gas;

    private final BoundaryFluxes boundaries;
    private final Sum[] found = Sum.array(PARTS);
    private final Sum[] exact = Sum.array(PARTS);
    private final Sum[] start = Sum.array(PARTS);
    private final double[][] own = new double[PARTS][CellBlock.CAPACITY];
    private final double[][] other = new double[PARTS][CellBlock.CAPACITY];
    private final CutCells cutCells;
    private final Optional<AngularMomentum> angular;

    TotalsAccumulator(Reference reference, TabulatedGas gas, Mesh mesh, BoundaryFluxes boundaries) {
        this.reference = reference;
        this.gas = gas;

        this.boundaries = boundaries;
        cutCells = new CutCells(reference.flow(), gas, mesh);
        angular = boundaries.freeAzimuth().map(phi -> new AngularMomentum(mesh.geometry(), phi));
    }

    @Override
    public void add(Comparison block) {
        int n = block.size();
        if (reference.exact()) {
            add(block.expected, other, exact, block.volume, n);
        }
        add(block.cells, own, found, block.volume, n);
        add(block.start, other, start, block.volume, n);
        if (angular.isPresent()) {
            angular.get().add(block, own, other);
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

    /** The scratch arrays still hold the densities of the initial data. */
    private void addCut(Comparison block, int k) {
        cutCells.add(block.centre(k), block.width(k), block.volume[k], densities(part -> other[part][k]));
    }

    @Override
    public void join(TotalsAccumulator part) {
        Sum.addAll(found, part.found);
        Sum.addAll(exact, part.exact);
        Sum.addAll(start, part.start);
        cutCells.join(part.cutCells);
        angular.ifPresent(own -> own.join(part.angular.orElseThrow()));
    }

    Balance balance(double time, double rounding) {
        Densities totals = densities(part -> found[part].value());
        Densities initial = densities(part -> start[part].value());
        Densities expected = initial.plus(time, boundaries.rate());
        Densities fromMeans = totals.plus(-1, expected);
        Densities nearest = cutCells.offsets()
                .map(offset -> boundaries.known(fromMeans.plus(-1, offset)))
                .min(Comparator.comparingDouble(excess -> excess.relativeTo(expected)))
                .orElseThrow();
        // Where most of the gas has left, what remains carries the rounding of all that there was.
        double drained = Math.max(1, initial.relativeTo(expected));
        return new Balance(
                nearest,
                expected,
                boundaries.rate(),
                reference.exact() && reference.disturbing().isEmpty()
                        ? boundaries
                                .known(totals.plus(-1, densities(part -> exact[part].value())))
                                .relativeTo(expected)
                        : Double.POSITIVE_INFINITY,
                drained * rounding,
                cutCells.offsets()
                        .mapToDouble(offset -> offset.relativeTo(expected))
                        .max()
                        .orElseThrow(),
                boundaries.exposed(),
                boundaries.open(),
                angular.map(AngularMomentum::imbalance).orElse(Double.NaN));
    }

    private static Densities densities(IntToDoubleFunction part) {
        return new Densities(
                part.applyAsDouble(0),
                new Vector3(part.applyAsDouble(1), part.applyAsDouble(2), part.applyAsDouble(3)),
                part.applyAsDouble(4));
    }
}
