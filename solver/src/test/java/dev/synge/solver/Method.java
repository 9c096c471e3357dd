package dev.synge.solver;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.List;

/** A scheme with a gas that it runs. */
public record Method(Scheme scheme, EquationOfState gas) {
    public static final Method PAPER = new Method(Schemes.SBGK, EquationOfState.SYNGE);

    /** Every kind of gas, and the ideal one near both ends of its range. */
    public static List<EquationOfState> gases() {
        return List.of(
                EquationOfState.SYNGE,
                EquationOfState.TAUB_MATHEWS,
                EquationOfState.RYU_CHATTOPADHYAY,
                EquationOfState.ideal(1.001),
                EquationOfState.ideal(4.0 / 3),
                EquationOfState.ideal(5.0 / 3),
                EquationOfState.ideal(2));
    }

    public static List<Method> all() {
        return Schemes.all().stream()
                .flatMap(scheme -> gases().stream().filter(scheme::runs).map(gas -> new Method(scheme, gas)))
                .toList();
    }

    /** On one thread, with the kernels that need no warm-up unless it is night. Both give the same bits. */
    public Simulation.Builder on(Grid grid) {
        return Simulation.on(grid)
                .gas(gas)
                .numerics(Numerics.DEFAULT.with(scheme))
                .execution(new Execution(Flows.NIGHT ? Flows.vector() : Kernels.scalar(), 1));
    }

    /** Whether to keep a test small: on violent data the full BGK flux costs up to a hundred times more than others. */
    public boolean isCostly() {
        return !Flows.NIGHT && scheme == Schemes.BGK;
    }

    public RandomStates random(long seed) {
        return new RandomStates(seed, gas);
    }

    @Override
    public String toString() {
        return scheme + " with " + gas;
    }
}
