package dev.synge.verification.exact.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.IdealGas;
import dev.synge.verification.internal.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The gases that users can name. */
public final class Gases {
    /** The name of the one gas that takes an index. */
    public static final String IDEAL = "ideal";

    /** The others. */
    public static final List<Named> NAMED = List.of(
            new Named("synge", Gas.SYNGE), new Named("tm", Gas.TAUB_MATHEWS), new Named("rc", Gas.RYU_CHATTOPADHYAY));

    private Gases() {}

    /** A gas without parameters, and the name that users type for it. */
    public record Named(String name, Gas exact) {}

    /** Returns the gas of a name, in any letter case; only the ideal one takes a gamma. */
    public static Gas named(String eos, OptionalDouble gamma) {
        List<String> names = new ArrayList<>(NAMED.stream().map(Named::name).toList());
        names.add(1, IDEAL);
        String name = Choices.named("gas", eos, names, known -> known);
        if (name.equals(IDEAL)) {
            return Gas.ideal(gamma.orElseThrow(() -> new InputException("the ideal gas needs a gamma, such as 5/3")));
        }
        if (gamma.isPresent()) {
            throw new InputException("gamma belongs to the ideal gas, but the gas is " + name);
        }
        return NAMED.stream()
                .filter(named -> named.name().equals(name))
                .findFirst()
                .orElseThrow()
                .exact();
    }

    /** Returns the index of an ideal gas. */
    public static OptionalDouble gamma(Gas gas) {
        return gas instanceof IdealGas ideal ? OptionalDouble.of(ideal.gamma()) : OptionalDouble.empty();
    }

    /** Returns the name of a built-in gas. */
    public static Optional<String> name(Gas gas) {
        return gamma(gas).isPresent()
                ? Optional.of(IDEAL)
                : NAMED.stream()
                        .filter(named -> named.exact().equals(gas))
                        .map(Named::name)
                        .findFirst();
    }
}
