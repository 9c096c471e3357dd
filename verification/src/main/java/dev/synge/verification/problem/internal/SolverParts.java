package dev.synge.verification.problem.internal;

import dev.synge.solver.EquationOfState;
import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.IdealGas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.internal.Choices;
import java.util.List;

/** Finds the solver's limiter, scheme or equation of state for what a user has named. */
public final class SolverParts {
    private SolverParts() {}

    /** Returns the limiter of the given name. */
    public static Limiter limiter(String name) {
        return Choices.named("limiter", name, List.of(Limiter.values()), Limiter::label);
    }

    /** Returns the built-in scheme of the given name. */
    public static Scheme scheme(String name) {
        return Choices.named("scheme", name, Schemes.all(), Scheme::name);
    }

    /** Returns the solver's own form of a gas, which shares no code with the exact one. It refuses a gas of the user's. */
    public static EquationOfState equationOfState(Gas gas) {
        if (gas instanceof IdealGas ideal) {
            return EquationOfState.ideal(ideal.gamma());
        }
        return switch (Gases.name(gas).orElse("")) {
            case "synge" -> EquationOfState.SYNGE;
            case "tm" -> EquationOfState.TAUB_MATHEWS;
            case "rc" -> EquationOfState.RYU_CHATTOPADHYAY;
            default ->
                throw new InputException(
                        "the solver has only the built-in gases, and " + gas.description() + " is not one");
        };
    }
}
