package dev.synge.verification.problem.internal;

import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.OptionalDouble;

/** Reads a {@code [gas]} table. */
public final class GasSection {
    private GasSection() {}

    /** Returns the gas; a gamma alone means the ideal one. */
    public static Gas read(Section gas) {
        gas.allowing(List.of("eos", "gamma"));
        OptionalDouble gamma = gas.number("gamma").map(OptionalDouble::of).orElse(OptionalDouble.empty());
        String eos = gas.text("eos", text -> text).orElse(gamma.isPresent() ? "ideal" : "synge");
        return gas.here(() -> Gases.named(eos, gamma));
    }
}
