package dev.synge.verification.internal.formula;

import dev.synge.verification.internal.math.Hyperbolic;

/** The functions of one argument. A formula calls each by its name in lower case. */
enum Unary {
    SIN,
    COS,
    TAN,
    COT,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    EXP,
    EXPM1,
    LN,
    LOG,
    LOG2,
    LOG10,
    LOG1P,
    SQRT,
    CBRT,
    ABS,
    FLOOR,
    CEIL,
    SIGNUM;

    double apply(double a) {
        return switch (this) {
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case COT -> Binary.DIVIDE.apply(1, Math.tan(a));
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Hyperbolic.asinh(a);
            case ACOSH -> Hyperbolic.acosh(a);
            case ATANH -> Hyperbolic.atanh(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case LN, LOG -> Math.log(a);
            case LOG2 -> Math.log(a) / Math.log(2);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SIGNUM -> a == 0 ? 0 : Math.signum(a);
        };
    }

    boolean jumps() {
        return this == FLOOR || this == CEIL || this == SIGNUM;
    }
}
