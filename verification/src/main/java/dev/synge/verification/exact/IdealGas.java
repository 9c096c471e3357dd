package dev.synge.verification.exact;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A gas of constant adiabatic index.
 *
 * @param gamma above 1 and at most 2
 */
public record IdealGas(double gamma) implements Gas {
    /** Refuses an index outside that range. */
    public IdealGas {
        if (!(gamma > 1 && gamma <= 2)) {
            throw new IllegalArgumentException("gamma must be above 1 and at most 2, but is " + gamma);
        }
    }

    @Override
    public Thermal at(double theta) {
        double capacity = 1 / (gamma - 1);
        return new Thermal(theta, capacity * theta, capacity, capacity * Math.log(theta));
    }

    @Override
    public String description() {
        return "the ideal gas with gamma = "
                + BigDecimal.valueOf(gamma).round(new MathContext(7)).stripTrailingZeros();
    }
}
