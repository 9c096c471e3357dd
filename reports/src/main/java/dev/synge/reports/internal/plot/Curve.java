package dev.synge.reports.internal.plot;

/**
 * One series of a {@link LinePlot}. Points that are not finite, or not positive on a logarithmic axis, are left out.
 *
 * @param name the legend's entry; none if empty
 * @param style how it is drawn
 * @param x the abscissae
 * @param y the ordinates, as many
 */
public record Curve(String name, Style style, double[] x, double[] y) {
    /** Refuses arrays of different lengths. */
    public Curve {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
        }
    }

    /** How a curve is drawn. The last three take the next colour and marker of the plot. */
    public enum Style {
        /** A black line, for the exact solution. */
        REFERENCE,
        /** A dashed grey line, named beside its end instead of in the legend. Add the highest first. */
        GUIDE,
        /** A coloured line. */
        LINE,
        /** Markers alone. */
        POINTS,
        /** A line through markers. */
        LINE_AND_POINTS
    }
}
