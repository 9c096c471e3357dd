package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The finite-volume update and the time loop. */
final class Simulation {
    private static final double COURANT = 0.45;

    /** Each stage is a U(start) + (1 - a) (U + dt L(U)); these are the weights a. */
    private static final double[] EULER = {0};

    private static final double[] HEUN = {0, 0.5};

    final double[][] w;

    /** The time that the run has reached. */
    double time;

    /** That of each cell in curved coordinates, or else null. */
    Metric[] metrics;

    private double[][] oldStates;
    private final Map<Integer, double[]> firstFluxes = new HashMap<>();
    private final OneStepFluxes oneStep;
    private final Lattice lattice;
    private final Fluid fluid;
    private final Variant variant;
    private final Bug bug;
    private final double[] spacing;
    private final RiemannFlux riemann;
    private final LinearFluxes linear;
    private final HighOrderFluxes highOrder;
    private final int[][] faces = new int[3][];
    private final double[][] u;
    private final double[][] start;
    private final double[][] next;
    private final double[][] flux;
    private final double[][] sum;
    /** Entry 0 is 1 in cells whose faces have fallen back to first order in this stage. */
    private final double[][] troubled;

    Simulation(Lattice lattice, double[] spacing, Fluid fluid, Variant variant, Bug bug) {
        this.lattice = lattice;
        this.spacing = spacing;
        this.fluid = fluid;
        this.variant = variant;
        this.bug = bug;
        riemann = new RiemannFlux(fluid, variant.flux, bug);
        linear = new LinearFluxes(riemann, variant.slopes, bug);
        highOrder = variant.averages() ? new HighOrderFluxes(lattice, fluid, riemann, linear) : null;
        w = lattice.newField();
        u = lattice.newField();
        start = lattice.newField();
        next = lattice.newField();
        flux = lattice.newField();
        sum = lattice.newField();
        troubled = lattice.newField();
        oneStep = variant.stepping == Variant.Stepping.STRANG ? new OneStepFluxes(variant, fluid, riemann, u, w) : null;
        for (int axis : lattice.axes) {
            faces[axis] = lattice.faces(axis, 0);
        }
    }

    /** Advances the primitives in {@link #w} to the end time. */
    void run(double end) {
        for (int c : lattice.interior) {
            fluid.conserve(w[c], u[c]);
        }
        for (int steps = 0; time < end; steps++) {
            double dt = timeStep();
            boolean last = time + dt >= end && variant != Variant.OVERSHOOTING;
            if (last && bug == Bug.STOPS_SHORT) {
                break;
            }
            step(last && bug != Bug.OVERSHOOT ? end - time : dt, steps);
            time = last ? end : time + (bug == Bug.CLOCK_FAST ? 1.01 * dt : dt);
        }
    }

    private double timeStep() {
        double[] speeds = new double[2];
        double rate = 0;
        for (int axis : lattice.axes) {
            Arrays.fill(speeds, 0);
            for (int c : lattice.interior) {
                fluid.widen(w[c], axis, speeds);
            }
            // Shocks outrun the sound of the initial states, so the speed has a floor.
            double fastest = Math.max(0.5, Math.max(-speeds[0], speeds[1]));
            double length = metrics == null
                    ? spacing[bug == Bug.Z_NOT_IN_TIME_STEP && axis == 2 ? 0 : axis]
                    : Arrays.stream(lattice.interior)
                            .mapToDouble(c -> metrics[c].lengths[axis])
                            .min()
                            .orElseThrow();
            rate += fastest / length;
        }
        if (!Double.isFinite(rate)) {
            throw new IllegalStateException("the time step is not a number");
        }
        // The staggered cells are half as wide for a wave, and MacCormack's scheme is unstable at shocks in longer
        // steps.
        return COURANT
                * (variant == Variant.STAGGERED || variant == Variant.MACCORMACK ? 1 : Math.sqrt(lattice.axes.length))
                / rate;
    }

    private void step(double dt, int number) {
        int[] axes = lattice.axes;
        switch (variant.stepping) {
            case EULER -> stages(EULER, dt, axes);
            case HEUN -> stages(HEUN, dt, axes);
            case RUNGE_KUTTA_4 -> rungeKutta4(dt);
            case STRANG -> {
                for (int k = 1 - axes.length; k < axes.length; k++) {
                    stages(EULER, k == 0 ? dt : dt / 2, new int[] {axes[axes.length - 1 - Math.abs(k)]});
                }
            }
            case SPLIT -> {
                for (int k = 0; k < axes.length; k++) {
                    stages(HEUN, dt, new int[] {axes[number % 2 == 0 ? k : axes.length - 1 - k]});
                }
            }
        }
        if (!variant.conservative()) {
            filter();
        }
        for (int c : bug == Bug.CORNER_REPAIR && axes.length > 1 ? lattice.interior : new int[0]) {
            double[] row = w[c + lattice.stride[1]];
            u[c][4] *= w[c][P] > 3 * w[c + 1][P]
                            && w[c][P] > 3 * row[P]
                            && w[c + 1][P] > 0
                            && row[P] > 0
                            && w[c - 1][P] > w[c][P]
                    ? 0.9
                    : 1;
        }
        if (bug == Bug.MASS_LEAKS || bug == Bug.MASS_GROWS) {
            for (int c : lattice.interior) {
                u[c][0] *= bug == Bug.MASS_LEAKS ? 1 - 1e-7 : 1 + 1e-4 * dt;
            }
        }
    }

    private void stages(double[] weights, double dt, int[] axes) {
        copy(u, start);
        oldStates = bug == Bug.SOURCE_OF_OLD_STATE
                ? Arrays.stream(w).map(double[]::clone).toArray(double[][]::new)
                : w;
        for (int stage = 0; stage < weights.length; stage++) {
            forward(dt, axes);
            blend(weights[stage], start, 1 - weights[stage], next, u);
            if (bug != Bug.ONE_STAGE || stage == weights.length - 1) {
                recover();
            }
        }
    }

    /** The ten stages of Ketcheson's SSP method of fourth order, each a forward step of dt / 6. */
    private void rungeKutta4(double dt) {
        copy(u, sum);
        for (int stage = 1; stage <= 10; stage++) {
            forward(dt / 6, lattice.axes);
            if (stage == 5) {
                blend(0.6, sum, 0.4, next, u);
                blend(0.04, sum, 0.36, next, sum);
            } else if (stage == 10) {
                blend(1, sum, 0.6, next, u);
            } else {
                copy(next, u);
            }
            recover();
        }
    }

    /** Puts U + dt L(U) into {@link #next}, with first order around the cells that need it. */
    private void forward(double dt, int[] axes) {
        lattice.fillGhosts(w);
        if (highOrder != null || oneStep != null) {
            lattice.fillGhosts(u);
        }
        boolean anyTroubled = false;
        for (boolean again = true; again; ) {
            copy(u, next);
            for (int axis : axes) {
                fluxes(axis, dt, anyTroubled);
                difference(axis, dt);
            }
            for (int c : metrics == null ? new int[0] : lattice.interior) {
                metrics[c].addSources(oldStates[c], oldStates == w ? u[c] : start[c], dt, next[c]);
            }
            again = false;
            for (int c : lattice.interior) {
                if (!fluid.admissible(next[c]) && troubled[c][0] == 0) {
                    troubled[c][0] = 1;
                    again = true;
                }
            }
            if (again) {
                lattice.fillGhosts(troubled);
                anyTroubled = true;
            }
        }
        for (int c = 0; anyTroubled && c < troubled.length; c++) {
            troubled[c][0] = 0;
        }
    }

    private void fluxes(int axis, double dt, boolean anyTroubled) {
        int s = lattice.stride[axis];
        if (highOrder != null) {
            highOrder.along(axis, u, w, faces[axis], flux);
        }
        if (oneStep != null) {
            oneStep.along(axis, s, dt / spacing[axis]);
        }
        for (int c : faces[axis]) {
            if (anyTroubled && troubled[c - s][0] + troubled[c][0] > 0) {
                riemann.between(w[c - s], w[c], axis, flux[c]);
            } else if (oneStep != null) {
                oneStep.at(c, flux[c]);
            } else if (highOrder == null) {
                linear.at(w, bug == Bug.Y_FLUX_OF_NEXT_COLUMN && axis == 1 ? c + 1 : c, s, axis, flux[c]);
            }
            if (bug.part().equals("outflow")
                    && lattice.isFrozen(c, axis)
                    && (firstFluxes.containsKey(c) || Math.abs(w[c][axis + 1]) > 0.9)) {
                System.arraycopy(firstFluxes.computeIfAbsent(c, face -> flux[face].clone()), 0, flux[c], 0, SIZE);
            }
        }
    }

    private void difference(int axis, double dt) {
        if (bug == Bug.Z_SKIPPED && axis == 2) {
            return;
        }
        boolean wrongSpacing = (bug == Bug.DX_FOR_DY && axis == 1) || (bug == Bug.DY_FOR_DZ && axis == 2);
        double ratio = dt / spacing[wrongSpacing ? axis - 1 : axis];
        int s = lattice.stride[axis];
        for (int c : lattice.interior) {
            if (bug == Bug.Z_LAST_CELL_SKIPPED && axis == 2 && lattice.index(c, 2) == lattice.count[2] - 1) {
                continue;
            }
            for (int i = 0; i < SIZE; i++) {
                next[c][i] -= metrics == null
                        ? ratio * (variant.stored(flux[c + s][i]) - variant.stored(flux[c][i]))
                        : dt * (metrics[c].faces[axis][1] * flux[c + s][i] - metrics[c].faces[axis][0] * flux[c][i]);
            }
        }
    }

    private void recover() {
        for (int c : lattice.interior) {
            fluid.recover(u[c], w[c]);
            for (int i = 0; i < SIZE; i++) {
                w[c][i] = variant.stored(w[c][i]);
            }
        }
    }

    /** Damps the fourth differences of the primitives, wherever they are small. */
    private void filter() {
        for (int axis : lattice.axes) {
            lattice.fillGhosts(w);
            copy(w, next);
            int s = lattice.stride[axis];
            for (int c : lattice.interior) {
                for (int i = 0; i < SIZE; i++) {
                    double fourth = (w[c - 2 * s][i] + w[c + 2 * s][i]) - 4 * (w[c - s][i] + w[c + s][i]) + 6 * w[c][i];
                    double small = 0.02 * (i % P == 0 ? w[c][i] : 1);
                    next[c][i] -= 0.01 * fourth / (1 + Math.pow(fourth / small, 4));
                }
            }
            copy(next, w);
        }
        for (int c : lattice.interior) {
            fluid.conserve(w[c], u[c]);
        }
    }

    private void blend(double a, double[][] first, double b, double[][] second, double[][] into) {
        for (int c : lattice.interior) {
            for (int i = 0; i < SIZE; i++) {
                into[c][i] = variant.stored(a * first[c][i] + b * second[c][i]);
            }
        }
    }

    private void copy(double[][] from, double[][] to) {
        for (int c : lattice.interior) {
            System.arraycopy(from[c], 0, to[c], 0, SIZE);
        }
    }
}
