package dev.synge.verification.formats.internal;

import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.formats.Dump;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/** Compares the gas that a file states with the case's. */
final class StatedGas {
    /** A gamma printed with three digits or more, such as 1.67, stands for any that rounds to it. */
    private static final int ROUNDED_DIGITS = 3;

    private StatedGas() {}

    /** Returns a note if the file contradicts the case. */
    static Optional<String> note(Dump dump, Gas gas) {
        OptionalDouble own = Gases.gamma(gas);
        Optional<String> other = dump.gas().map(Gas::description).filter(stated -> !stated.equals(gas.description()));
        if (own.isPresent()
                && dump.gamma().isPresent()
                && Double.isFinite(dump.gamma().getAsDouble())) {
            BigDecimal stated = BigDecimal.valueOf(dump.gamma().getAsDouble());
            double slack = Math.max(
                    1e-6, stated.precision() < ROUNDED_DIGITS ? 0 : stated.ulp().doubleValue() / 2);
            other = Math.abs(stated.doubleValue() - own.getAsDouble()) <= slack
                    ? Optional.empty()
                    : Optional.of("gamma = " + (float) stated.doubleValue());
        }
        return other.map(stated -> dump.file() + " states " + stated + ", but the case has " + gas.description() + ".");
    }
}
