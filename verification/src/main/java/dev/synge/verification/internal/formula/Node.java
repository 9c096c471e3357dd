package dev.synge.verification.internal.formula;

/** A part of a formula's tree. */
sealed interface Node {
    double at(double x, double y, double z, double t);

    record Constant(double value) implements Node {
        @Override
        public double at(double x, double y, double z, double t) {
            return value;
        }
    }

    /** The variable of this one-letter name. */
    record Variable(char name) implements Node {
        @Override
        public double at(double x, double y, double z, double t) {
            return name == 'x' ? x : name == 'y' ? y : name == 'z' ? z : t;
        }
    }

    record Call(Unary function, Node argument) implements Node {
        @Override
        public double at(double x, double y, double z, double t) {
            return function.apply(argument.at(x, y, z, t));
        }
    }

    /** Operations applied in turn to a running value. They are a loop, so a sum of 5,000 terms needs no deep stack. */
    record Chain(Node first, Step[] steps) implements Node {
        @Override
        public double at(double x, double y, double z, double t) {
            double value = first.at(x, y, z, t);
            for (Step step : steps) {
                value = step.operation().apply(value, step.operand().at(x, y, z, t));
            }
            return value;
        }
    }

    record Step(Binary operation, Node operand) {}
}
