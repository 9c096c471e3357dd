package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import java.util.List;

/** Numbers for a plot that shows what a problem found. */
public sealed interface Illustration {
    /**
     * Points to be drawn against each other.
     *
     * @param title what it shows
     * @param xName what lies along the horizontal axis
     * @param yName what lies along the vertical axis
     * @param lines the first is drawn as a line and the others as points, unless there is only one
     */
    record Graph(String title, String xName, String yName, List<Line> lines) implements Illustration {}

    /**
     * One set of points.
     *
     * @param name what it is
     * @param x their horizontal positions
     * @param y their vertical positions
     */
    record Line(String name, double[] x, double[] y) {}

    /**
     * A quantity over the plane of x and y.
     *
     * @param title what it shows
     * @param quantity the name of the values
     * @param extent what it covers
     * @param values in equal pixels, from the lowest row up
     */
    record Plane(String title, String quantity, Box extent, double[][] values) implements Illustration {}
}
