package dev.synge.verification.gates;

import dev.synge.solver.Boundary;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.SlopeKernels;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.study.Solver;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Realistic bugs, each with the gate that must catch it. */
enum Fault implements Subject {
    NO_TIME_DERIVATIVE(
            "time derivative dropped",
            "sine-1d with sbgk",
            rig -> rig.beforeFinish = faces -> {
                clear(faces.middleSlopes.normal);
                clear(faces.middleSlopes.tangent);
            }),
    NO_CROSS_TERM(
            "its cross (y) term dropped",
            "sine-2d with sbgk",
            rig -> rig.beforeFinish = faces -> clear(faces.middleSlopes.tangent)),
    FIRST_ORDER_SLOPES(
            "first-order slopes",
            "sine-1d with sbgk",
            rig -> rig.slopes = new SlopeKernels() {
                @Override
                public void vanLeer(double[] behind, double[] ahead, double[] out, int n) {
                    Arrays.fill(out, 0);
                }

                @Override
                public void central(double[] behind, double[] ahead, double[] out, int n) {
                    Arrays.fill(out, 0);
                }
            }),
    IDEAL_GAS("ideal gas of index 5/3", "sound-warm with sbgk", rig -> WrongGas.plant(rig, Gas.ideal(5.0 / 3))),
    TAUB_MATHEWS_GAS("Taub-Mathews gas", "sound-warm with sbgk", rig -> WrongGas.plant(rig, Gas.TAUB_MATHEWS)),
    MOMENTUM_FLUX(
            "momentum flux off by 0.1%",
            "sound-warm with sbgk",
            rig -> rig.afterFinish = faces -> {
                for (int i = 0; i < faces.count; i++) {
                    faces.flux.normal[i] *= 1.001;
                }
            }),
    FIRST_ORDER_WALL(
            "first-order wall",
            "standing-wave with sbgk",
            rig -> rig.boundary = side -> side == Boundary.WALL ? ghost -> ghost.mirror(0) : side),
    SHIFTED_GHOSTS(
            "periodic ghost cells shifted by one",
            "sine-1d with sbgk",
            rig -> rig.boundary = side -> side == Boundary.PERIODIC ? ghost -> ghost.wrap(ghost.depth() + 1) : side),
    OVERSHOOT("end time overshot by one step", "sine-1d with sbgk", rig -> rig.extraSteps = 1),
    NOT_A_NUMBER("NaN in one cell's pressure", "sine-1d with sbgk", rig -> rig.spoilsOneCell = true),
    NOT_CONSERVATIVE(
            "non-conservative update", "Conservation: periodic-box with sbgk", rig -> rig.cells = new ScaledUpdate());

    final String description;
    final String caughtBy;

    private final Consumer<Rig> plant;

    Fault(String description, String caughtBy, Consumer<Rig> plant) {
        this.description = description;
        this.caughtBy = caughtBy;
        this.plant = plant;
    }

    @Override
    public Solver solver(Numerics numerics) {
        Rig rig = new Rig(numerics);
        plant.accept(rig);
        return rig;
    }

    private static void clear(ConservedRow row) {
        Stream.of(row.mass, row.normal, row.tangent, row.energy).forEach(values -> Arrays.fill(values, 0));
    }

    /** Scales a cell's change by a local mean over its own value: second order in smooth flow, but not conservative. */
    private static final class ScaledUpdate extends CellKernels {
        @Override
        public void update(
                double[] old,
                int at,
                double[] xFlux,
                double xRatio,
                double[] below,
                double[] above,
                double yRatio,
                double[] out,
                int n) {
            super.update(old, at, xFlux, xRatio, below, above, yRatio, out, n);
            for (int i = 0; i < n; i++) {
                double own = Math.abs(old[at + i]);
                double beside = (Math.abs(old[at + i - 1]) + Math.abs(old[at + i + 1])) / 2;
                if (own > 0) {
                    out[i] += 0.1 * (out[i] - old[at + i]) * (beside - own) / (beside + own);
                }
            }
        }
    }
}
