package dev.synge.verification.exact;

import dev.synge.verification.internal.math.Hyperbolic;

/** The algebraic approximations of the Synge gas. */
enum ApproximateGas implements Gas {
    TAUB_MATHEWS("the Taub-Mathews gas") {
        @Override
        public Thermal at(double theta) {
            double x = 1.5 * theta;
            double root = Math.hypot(1, x);
            double sigma = 1.5 * (Math.log(theta) + Hyperbolic.asinh(x));
            return new Thermal(theta, x + x * (x / (1 + root)), 1.5 * (1 + x / root), sigma);
        }
    },
    RYU_CHATTOPADHYAY("the Ryu-Chattopadhyay gas") {
        @Override
        public Thermal at(double theta) {
            double sum = 3 * theta + 2;
            double sigma = 1.5 * (Math.log(theta) + Math.log(sum)) - 3 / sum;
            return new Thermal(theta, 3 * theta * (1 - 1 / sum), 3 - 6 / (sum * sum), sigma);
        }
    };

    private final String description;

    ApproximateGas(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
