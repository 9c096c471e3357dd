package dev.synge.solver;

import dev.synge.solver.internal.gas.GasLaw;
import java.util.SplittableRandom;

/** Seeded states from cold to hot and from rest to fast. */
public final class RandomStates {
    private final SplittableRandom random;

    private final EquationOfState gas;

    public RandomStates(long seed) {
        this(seed, EquationOfState.SYNGE);
    }

    public RandomStates(long seed, EquationOfState gas) {
        this.gas = gas;
        random = new SplittableRandom(seed);
    }

    public double logUniform(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    public double uniform(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** A state in any direction with rho and p each within a factor {@code range} of 1, as far as doubles hold it. */
    public State next(double range, double fastest) {
        while (true) {
            double u = random.nextInt(8) == 0 ? 0 : logUniform(1e-3, fastest);
            double angle = random.nextInt(4) == 0 ? Math.PI / 2 * random.nextInt(4) : uniform(0, 2 * Math.PI);
            State state = new State(
                    logUniform(1 / range, range),
                    u * Math.cos(angle),
                    u * Math.sin(angle),
                    logUniform(1 / range, range));
            if (state.p()
                            > 1.01
                                    * Simulation.LEAST_PRESSURE_PER_ENERGY
                                    * gas.conserved(state).energy()
                    && Representable.heat(state, GasLaw.of(gas)) > 1.01 * Representable.LEAST_HEAT) {
                return state;
            }
        }
    }
}
