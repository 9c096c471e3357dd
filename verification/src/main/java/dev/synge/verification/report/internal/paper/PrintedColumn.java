package dev.synge.verification.report.internal.paper;

import dev.synge.solver.Limiter;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Variable;
import java.util.List;

/**
 * One column of errors of rho as printed in Chen, Kuang and Tang (2020).
 *
 * @param table 1 or 2
 * @param scheme the scheme's name here
 * @param limiter the limiter
 * @param maximumNorm whether it is the largest error, and not the mean
 * @param errors on {@link #CELLS}
 */
public record PrintedColumn(int table, String scheme, Limiter limiter, boolean maximumNorm, List<Double> errors) {
    /** The cells along each side, in both tables. */
    public static final List<Integer> CELLS = List.of(25, 50, 100, 200, 400);

    /** All columns of both tables. */
    public static final List<PrintedColumn> ALL = List.of(
            first("bgk", 1.7274e-03, 4.9909e-04, 1.2569e-04, 3.1865e-05, 7.1502e-06),
            first("sbgk", 1.7541e-03, 5.1213e-04, 1.2875e-04, 3.2534e-05, 7.1503e-06),
            first("kfvs", 2.2608e-03, 6.0147e-04, 1.5074e-04, 3.7148e-05, 8.8233e-06),
            first("bgk-type", 1.7061e-03, 4.2336e-04, 1.1309e-04, 2.6244e-05, 6.4297e-06),
            second(Limiter.VAN_LEER, false, 3.5446e-03, 1.0431e-03, 2.6957e-04, 7.3381e-05, 1.8600e-05),
            second(Limiter.VAN_LEER, true, 1.1088e-02, 4.3227e-03, 2.0557e-03, 8.7575e-04, 3.1622e-04),
            second(Limiter.NONE, false, 9.0008e-04, 2.3054e-04, 5.8127e-05, 1.45467e-05, 3.63818e-06),
            second(Limiter.NONE, true, 1.5882e-03, 3.9752e-04, 9.9022e-05, 2.4604e-05, 6.1313e-06));

    /** Returns the name of the built-in problem. */
    public String problem() {
        return table == 1 ? "sine-1d" : "sine-2d";
    }

    /** Returns this column's norm of rho's error on a grid. */
    public double measured(GridResult grid) {
        return maximumNorm
                ? grid.error(Variable.RHO).linf()
                : grid.error(Variable.RHO).l1();
    }

    private static PrintedColumn first(String scheme, Double... errors) {
        return new PrintedColumn(1, scheme, Limiter.VAN_LEER, false, List.of(errors));
    }

    private static PrintedColumn second(Limiter limiter, boolean maximumNorm, Double... errors) {
        return new PrintedColumn(2, "sbgk", limiter, maximumNorm, List.of(errors));
    }
}
