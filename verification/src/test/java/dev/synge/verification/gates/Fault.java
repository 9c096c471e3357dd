package dev.synge.verification.gates;

import dev.synge.solver.Boundary;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.SlopeKernels;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.study.Solver;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Realistic bugs, each with the gate whose limits, as users get them, must catch it. The last five are in the driver and the output. */
enum Fault implements SolverUnderTest {
    NO_TIME_DERIVATIVE(
            "time derivative dropped",
            "sine-1d with sbgk",
            injector -> injector.beforeFinish = faces -> {
                clear(faces.middleSlopes.normal);
                clear(faces.middleSlopes.tangent);
            }),
    NO_CROSS_TERM(
            "its cross (y) term dropped",
            "As published: vortex with sbgk",
            injector -> injector.beforeFinish = faces -> clear(faces.middleSlopes.tangent)),
    FIRST_ORDER_SLOPES(
            "first-order slopes",
            "sine-1d with sbgk",
            injector -> injector.slopes = new SlopeKernels() {
                @Override
                public void vanLeer(
                        PrimitiveRow before,
                        PrimitiveRow cells,
                        PrimitiveRow after,
                        int at,
                        int shift,
                        Basis basis,
                        Waves out,
                        int n) {
                    Arrays.stream(out.all).forEach(wave -> Arrays.fill(wave, 0));
                }

                @Override
                public void central(double[] behind, double[] ahead, double[] out, int n) {
                    Arrays.fill(out, 0);
                }
            }),
    IDEAL_GAS(
            "ideal gas of index 5/3", "sound-warm with sbgk", injector -> WrongGas.plant(injector, Gas.ideal(5.0 / 3))),
    TAUB_MATHEWS_GAS(
            "Taub-Mathews gas", "sound-warm with sbgk", injector -> WrongGas.plant(injector, Gas.TAUB_MATHEWS)),
    MOMENTUM_FLUX(
            "momentum flux off by 0.1%",
            "sound-warm with sbgk",
            injector -> injector.afterFinish = faces -> {
                for (int i = 0; i < faces.count; i++) {
                    faces.flux.normal[i] *= 1.001;
                }
            }),
    FIRST_ORDER_WALL(
            "first-order wall",
            "As published: walls with sbgk",
            injector -> injector.boundary = side -> side == Boundary.WALL ? ghost -> ghost.mirror(0) : side),
    SHIFTED_GHOSTS(
            "periodic ghost cells shifted by one",
            "sine-1d with sbgk",
            injector -> injector.boundary =
                    side -> side == Boundary.PERIODIC ? ghost -> ghost.wrap(ghost.depth() + 1) : side),

    NOT_CONSERVATIVE(
            "non-conservative update",
            "Conservation: periodic-box with sbgk",
            injector -> injector.cells = new ScaledUpdate()),
    OVERSHOOT("end time overshot by one step", "sine-1d with sbgk", injector -> injector.extraSteps = 1),
    NOT_A_NUMBER("NaN in one cell's pressure", "sine-1d with sbgk", injector -> injector.spoilsOneCell = true),
    WRONG_PRESSURE("only the pressure wrong, by 1%", "sine-1d with sbgk", injector -> injector.pressureFactor = 1.01),
    STOPS_EARLY("stops early", "sine-1d with sbgk", injector -> {
        injector.shareOfTime = 0.9;
        injector.statesOwnTime = true;
    }),
    DOES_NOTHING("does nothing", "sine-1d with sbgk", injector -> injector.shareOfTime = 0);

    final String description;
    final String caughtBy;

    private final Consumer<FaultInjector> plant;

    Fault(String description, String caughtBy, Consumer<FaultInjector> plant) {
        this.description = description;
        this.caughtBy = caughtBy;
        this.plant = plant;
    }

    @Override
    public Solver solver(Numerics numerics) {
        FaultInjector injector = new FaultInjector(numerics);
        plant.accept(injector);
        return injector;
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
