package dev.synge.verification.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.synge.verification.InputException;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.formula.Formulas;
import dev.synge.verification.internal.formula.RowEvaluator;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static Expression parse(String text) {
        return Formulas.parse(text, Set.of("x", "y", "z", "t"));
    }

    private static double value(String text) {
        return parse(text).at(2, 3, 5, 0.5);
    }

    /** At x = 2, y = 3, z = 5 and t = 0.5. The values follow by hand, or from the functions' series. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x + 10*y + 100*z + t              ; 532.5
            z - y - x + 12/y/x                ; 2
            -x^2                              ; -4
            x^y^x                             ; 512
            x**-x*y                           ; 0.75
            x^-x^x                            ; 0.0625
            (-x)^y                            ; -8
            x - -+-y                          ; -1
            −x*1e−1                           ; -0.2
            -z % y                            ; -2
            x * z % y * x                     ; 2
            {[x + 1]*(y + 1)}/2               ; 6
            .5 + 5. + 1.e1 + 1E+2 + 25d-2 + 1.D0 ; 116.75
            2*pi()/π + ln(e)                  ; 3
            φ                                 ; 1.61803398874
            x + 1 <= y && y < z               ; 1
            x > y && y > z || t >= 0.5        ; 1
            t || x && 0                       ; 1
            (x < y) < 1                       ; 0
            [x < y]*[y < z]                   ; 1
            min(x, y) + 10*max(x, y) + pow(z, y) ; 157
            floor(-t) + 10*ceil(t) + 100*signum(-x) + abs(-y) ; -88
            sin(pi/6)                         ; 0.5
            cos(pi/y)                         ; 0.5
            tan(atan(t)) + 10*cot(atan(x))    ; 5.5
            sqrt(-x)^(x < 0)                  ; 1
            asin(t)/pi                        ; 0.16666666666666667
            acos(t)/pi                        ; 0.33333333333333333
            atan(1)/pi                        ; 0.25
            atan2(x, -x)/pi                   ; 0.75
            sinh(ln(x))                       ; 0.75
            cosh(log(x))                      ; 1.25
            tanh(ln(x))                       ; 0.6
            exp(asinh(-0.75))                 ; 0.5
            exp(acosh(1.25))                  ; 2
            exp(atanh(0.6))                   ; 2
            asinh(1e-9)                       ; 1e-9
            atanh(-1e-9)                      ; -1e-9
            acosh(1 + 2^-51) * 2^25           ; 1
            asinh(2^1023) / ln(2)             ; 1024
            acosh(2^1023) / ln(2)             ; 1024
            expm1(1e-20) + log1p(2e-20)       ; 3e-20
            log2(8) + 10*log10(100)           ; 23
            sqrt(16) + cbrt(-27)              ; 1
            1 + sqrt 4                        ; 3
            max(sqrt 9, abs x) * (sqrt4)      ; 6
            exp lnx                           ; 2
            """)
    void hasItsValue(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(4 * Math.ulp(expected)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(x-2)",
                "x % 0",
                "cot(0)",
                "(x/0)^2",
                "signum(x/0)",
                "x/0 < 1",
                "1 || x/0",
                "min(1, x/0)",
                "acosh(t)",
                "acosh(-x)",
                "atanh(x)"
            })
    void anUndefinedPartIsNeverHidden(String text) {
        assertThat(value(text)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + sin^2(x)      ; 5  ; as in sin(x)^2
            sqrt 4+5          ; 1  ; sqrt must be followed by a parenthesis
            sin pi/2          ; 1  ; sin must be followed by a parenthesis
            2*cos x^2         ; 3  ; cos must be followed by a parenthesis
            exp -x            ; 1  ; exp must be followed by a parenthesis
            sin cos(x) + 1    ; 1  ; sin must be followed by a parenthesis
            sqrt2/2           ; 1  ; sqrt must be followed by a parenthesis
            sin*2(x)          ; 1  ; sin must be followed by a parenthesis
            max x y           ; 1  ; as in max(x, y)
            log100            ; 1  ; 'log100' is unknown
            sine(x)           ; 1  ; 'sine' is unknown
            x sin             ; 3  ; expected an operator, but found 'sin'
            x y +             ; 3  ; expected an operator
            2x                ; 2  ; expected an operator
            pi(x)             ; 3  ; expected an operator
            1.2.3             ; 4  ; expected an operator
            x == 1            ; 3  ; found '='
            *(1, 2)           ; 1  ; expected a value
            x +               ; 4  ; expected a value, but found the end
            ''                ; 1  ; expected a value
            max(1,2,3)*min(4) ; 4  ; must hold two values, but hold 3
            2*(1,5)           ; 3  ; must hold one value, but hold 2
            2*(x + (1)        ; 3  ; never closed
            x + 1]            ; 6  ; ']' closes no bracket
            0.2 < (x) <= 0.4  ; 11 ; join them with &&
            """)
    void isRefusedWithThePlace(String text, int column, String reason) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("at column " + column + ",", reason);
    }

    @Test
    void knowsItsVariables() {
        Expression formula = parse("exp(0*z) + t");
        assertThat(List.of("x", "y", "z", "t"))
                .filteredOn(formula.variables()::contains)
                .containsExactly("z", "t");
        assertThat(formula.variables().isEmpty()).isFalse();
        assertThat(parse("exp(pi)").variables().isEmpty()).isTrue();
        assertThatThrownBy(() -> Formulas.parse("x + z", Set.of("x", "t")))
                .hasMessageContainingAll("it may use t, x", "column 5");
    }

    @Test
    void mayJumpOnlyWhereAStepActsOnAVariable() {
        assertThat(List.of("1 + (x < 1)", "1 && t", "floor(y)", "ceil(z)", "signum(x)", "2*x % 1", "atan2(y, 1)"))
                .allMatch(text -> parse(text).mayJump());
        assertThat(List.of("(1 < 2)*x", "5 % 3 * x", "x + floor(2.5)", "abs(x)", "max(x, 0)", "1/(1 + x^2)"))
                .noneMatch(text -> parse(text).mayJump());
    }

    @Test
    void theLargestFormulasFitHalfTheUsualStack() throws Exception {
        FutureTask<List<Double>> values = new FutureTask<>(() -> List.of(
                value("x+".repeat(4999) + "x"),
                value("-".repeat(9999) + "x"),
                value("x^" + "1^-".repeat(3332) + "x"),
                value("0||1&&0<0+1*-1^0*-abs(".repeat(100) + "x" + ")".repeat(100))));
        new Thread(null, values, "small stack", 512 << 10).start();
        assertThat(values.get()).containsExactly(10_000.0, -2.0, 2.0, 1.0);
        assertThatThrownBy(() -> parse("abs ".repeat(2000) + "x")).hasMessageContaining("limit of 100");
    }

    @Test
    void evaluationAllocatesNothing() {
        Expression formula = parse("1 + 0.5*sin(2*pi*(x - t))^2 * max(y, z) * (x < 1)");
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double sum = formula.at(0, 1, 2, 0);
        long before = thread.getCurrentThreadAllocatedBytes();
        for (int k = 1; k < 100_000; k++) {
            sum += formula.at(k * 1e-5, 1, 2, 0);
        }
        long bytes = thread.getCurrentThreadAllocatedBytes() - before;
        assertThat(bytes).as("bytes for 100,000 values").isLessThan(100_000);
        assertThat(sum).isCloseTo(150_000, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 0.5*sin(2*pi*(x + y - z - 0.6*t))",
                "sin(x) - cos(x)*exp(-(y - t)^2)/max(z, 0)",
                "2^x^2 + (x < y && t > 0)",
                "t",
                "sqrt(z)"
            })
    void aRowHasTheBitsOfItsPoints(String text) {
        Random random = new Random(3);
        double[][] points = Stream.generate(
                        () -> random.ints(500, -8, 8).mapToDouble(k -> k / 4.0).toArray())
                .limit(3)
                .toArray(double[][]::new);
        Expression formula = Expression.parse(text, Set.of("x", "y", "z", "t"), 100);
        double[] row = new double[500];
        new RowEvaluator(points[0], points[1], points[2]).fill(formula, 0.3, row.length, row);

        assertThat(row)
                .isEqualTo(IntStream.range(0, row.length)
                        .mapToDouble(k -> formula.at(points[0][k], points[1][k], points[2][k], 0.3))
                        .toArray());
    }
}
