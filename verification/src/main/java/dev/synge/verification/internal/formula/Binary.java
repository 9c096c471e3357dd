package dev.synge.verification.internal.formula;

/** The operators, and the functions of two arguments. Each passes NaN on, but NaN^0 is 1 as in IEEE 754. */
enum Binary {
    OR,
    AND,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER,
    /** b^a: a tower of powers is worked from the top down, so the running value is the exponent. */
    EXPONENT_OF,
    MIN,
    MAX,
    ATAN2;

    double apply(double a, double b) {
        return switch (this) {
            case OR -> truth(a != 0 || b != 0, a, b);
            case AND -> truth(a != 0 && b != 0, a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? Double.NaN : a / b;
            case REMAINDER -> a % b;
            case POWER -> power(a, b);
            case EXPONENT_OF -> power(b, a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> Math.atan2(a, b);
        };
    }

    boolean jumps() {
        return switch (this) {
            case OR, AND, LESS, AT_MOST, GREATER, AT_LEAST, REMAINDER, ATAN2 -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, EXPONENT_OF, MIN, MAX -> false;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    private static double power(double base, double exponent) {
        return exponent == 2 ? base * base : Math.pow(base, exponent);
    }
}
