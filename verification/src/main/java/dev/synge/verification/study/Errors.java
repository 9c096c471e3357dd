package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** Measures a solution against the exact one, at the cell centres. */
final class Errors {
    private static final Variable[] VARIABLES = Variable.values();

    private Errors() {}

    /** In an exact vacuum there is no velocity to miss, so velocity errors there count as 0. */
    static Map<Variable, Norms> measure(Solution solution, ExactSolution exact, double time) {
        Grid grid = solution.grid();
        Sum[] sums = Stream.generate(Sum::new).limit(VARIABLES.length).toArray(Sum[]::new);
        for (int j = 0; j < grid.y().cells(); j++) {
            for (int i = 0; i < grid.x().cells(); i++) {
                FluidState truth = exact.at(grid.x().centre(i), grid.y().centre(j), time);
                for (Variable variable : VARIABLES) {
                    double value = solution.value(variable, i, j);
                    double expected = variable.of(truth);
                    double error = truth.rho() == 0 && Double.isNaN(expected) ? 0 * value : value - expected;
                    sums[variable.ordinal()].add(error, truth.rho() == 0 ? 0 : roundOff(variable, truth));
                }
            }
        }
        Map<Variable, Norms> norms = new EnumMap<>(Variable.class);
        for (Variable variable : VARIABLES) {
            norms.put(variable, sums[variable.ordinal()].norms(grid.cells()));
        }
        return norms;
    }

    /**
     * A few hundred units in the last place, and more where primitive variables are ill-conditioned functions of the
     * conserved ones. It is capped, so that no error of a scheme can pass for rounding.
     */
    private static double roundOff(Variable variable, FluidState state) {
        double lorentzSquared = 1 + state.ux() * state.ux() + state.uy() * state.uy();
        double conditioning = variable == Variable.P ? lorentzSquared * (4 + 1 / state.theta()) : lorentzSquared;
        double relative = Math.min(1e-9, Math.ulp(1.0) * (400 + 8 * conditioning));
        return switch (variable) {
            case RHO, P -> relative * variable.of(state);
            case VX, VY ->
                400 * Math.ulp(1.0) * Math.min(1, Math.hypot(state.vx(), state.vy()) + Math.sqrt(state.theta()));
        };
    }

    /** The running sums of one variable. */
    static final class Sum {
        private double absolute;
        private double square;
        private double largest;
        private double roundOff;

        void add(double error, double allowance) {
            absolute += Math.abs(error);
            square += error * error;
            largest = Math.max(largest, Math.abs(error));
            roundOff += allowance;
        }

        Norms norms(long cells) {
            return new Norms(absolute / cells, Math.sqrt(square / cells), largest, roundOff / cells);
        }
    }
}
