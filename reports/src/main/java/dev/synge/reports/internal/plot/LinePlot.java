package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.plot.Canvas.Anchor;
import dev.synge.reports.internal.plot.Curve.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Curves over two axes, with a legend below. */
public final class LinePlot extends Figure {
    /** Six from Okabe and Ito's palette, which colour-blind readers can tell apart, and a grey. */
    static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555};

    private static final int WIDTH = 560;
    private static final int BOX_HEIGHT = 290;
    private static final int LEGEND_ROW = 19;
    private static final int GUIDE_FONT = 11;

    /** Outlines as x, y pairs: square, diamond, triangle, cross, plus, inverted triangle. */
    private static final double[][] MARKERS = {
        {-.8, -.8, .8, -.8, .8, .8, -.8, .8, -.8, -.8},
        {0, -1.1, 1.1, 0, 0, 1.1, -1.1, 0, 0, -1.1},
        {0, -1.1, 1, .7, -1, .7, 0, -1.1},
        {-1, -1, 1, 1, 0, 0, -1, 1, 1, -1},
        {-1.2, 0, 1.2, 0, 0, 0, 0, -1.2, 0, 1.2},
        {0, 1.1, 1, -.7, -1, -.7, 0, 1.1}
    };

    private final String xName;
    private final String yName;
    private final List<Curve> curves = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private boolean ticksAtPoints;

    /** Begins a plot with linear axes. */
    public LinePlot(String title, String xName, String yName) {
        super(title);
        this.xName = xName;
        this.yName = yName;
    }

    /** Chooses which axes are logarithmic. */
    public LinePlot logarithmic(boolean x, boolean y) {
        logX = x;
        logY = y;
        return this;
    }

    /** Puts the ticks of x where the curves have points, as suits a few grids. */
    public LinePlot ticksAtPoints() {
        ticksAtPoints = true;
        return this;
    }

    /** Passes over the next colour and marker, so that later curves have the same ones as in other plots. */
    public LinePlot skipColour() {
        return add(new Curve("", Style.LINE, new double[0], new double[0]));
    }

    /** Adds a curve, on top of the earlier ones. */
    public LinePlot add(Curve curve) {
        curves.add(curve);
        return this;
    }

    @Override
    int width() {
        return WIDTH;
    }

    @Override
    int height() {
        return Frame.TOP + BOX_HEIGHT + Frame.BELOW + LEGEND_ROW * ((legendEntries() + columns() - 1) / columns()) + 6;
    }

    @Override
    void draw(Canvas canvas) {
        boolean sparse = curves.stream().anyMatch(curve -> curve.style() == Style.LINE_AND_POINTS);
        Scale x = Scale.around(abscissae(), logX, sparse ? 0.05 : 0).reachingNearTicks();
        Scale y = Scale.around(curves.stream().flatMapToDouble(c -> Arrays.stream(c.y())), logY, 0.06);
        double left = Frame.leftMargin(y);
        Frame frame = new Frame(left, Frame.TOP, WIDTH - left - rightMargin(), BOX_HEIGHT, x, y);
        frame.drawTitle(canvas, title, WIDTH);
        frame.drawX(
                canvas,
                xName,
                true,
                ticksAtPoints
                        ? abscissae()
                                .filter(Double::isFinite)
                                .distinct()
                                .sorted()
                                .toArray()
                        : x.ticks());
        frame.drawY(canvas, yName, true);
        frame.drawBorder(canvas);
        int coloured = 0;
        int listed = 0;
        double lastGuide = Double.NEGATIVE_INFINITY;
        for (Curve curve : curves) {
            double[] xs = Arrays.stream(curve.x()).map(frame::pixelX).toArray();
            double[] ys = Arrays.stream(curve.y()).map(frame::pixelY).toArray();
            draw(canvas, curve.style(), coloured, xs, ys);
            if (curve.style() == Style.GUIDE && xs.length > 0 && Double.isFinite(ys[ys.length - 1])) {
                lastGuide = Math.max(ys[ys.length - 1] + 4, lastGuide + GUIDE_FONT + 1);
                canvas.text(curve.name(), frame.right() + 4, lastGuide, GUIDE_FONT, Anchor.START);
            } else if (isListed(curve)) {
                double at = 40 + (listed % columns()) * (WIDTH - 50.0) / columns();
                int row = listed / columns();
                drawLegendEntry(canvas, curve, coloured, at, frame.bottom() + Frame.BELOW + 10 + LEGEND_ROW * row);
                listed++;
            }
            coloured += curve.style() == Style.REFERENCE || curve.style() == Style.GUIDE ? 0 : 1;
        }
    }

    private DoubleStream abscissae() {
        return curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.x()));
    }

    /** Guides are named beside the box, where no curve can cross their names. */
    private double rightMargin() {
        return curves.stream()
                .filter(curve -> curve.style() == Style.GUIDE)
                .mapToDouble(curve -> 4 + curve.name().length() * GUIDE_FONT * Canvas.CHARACTER_WIDTH)
                .reduce(24, Math::max);
    }

    private static void drawLegendEntry(Canvas canvas, Curve curve, int index, double x, double y) {
        if (curve.style() != Style.POINTS) {
            Style line = curve.style() == Style.LINE_AND_POINTS ? Style.LINE : curve.style();
            draw(canvas, line, index, new double[] {x, x + 22}, new double[] {y, y});
        }
        if (curve.style() == Style.POINTS || curve.style() == Style.LINE_AND_POINTS) {
            draw(canvas, Style.POINTS, index, new double[] {x + 11}, new double[] {y});
        }
        canvas.text(Canvas.shortened(curve.name(), 12, WIDTH - 68), x + 28, y + 4, 12, Anchor.START);
    }

    private static void draw(Canvas canvas, Style style, int index, double[] x, double[] y) {
        int colour = COLOURS[index % COLOURS.length];
        switch (style) {
            case REFERENCE -> canvas.line(x, y, Canvas.INK, 1.2, false);
            case GUIDE -> canvas.line(x, y, Canvas.GREY, 1, true);
            case LINE -> canvas.line(x, y, colour, 1.5, false);
            case POINTS -> drawMarkers(canvas, index, x, y);
            case LINE_AND_POINTS -> {
                canvas.line(x, y, colour, 1.5, false);
                drawMarkers(canvas, index, x, y);
            }
        }
    }

    /** Skips a marker that would all but cover the one before. */
    private static void drawMarkers(Canvas canvas, int index, double[] x, double[] y) {
        double[] outline = MARKERS[(index + index / COLOURS.length) % MARKERS.length];
        double radius = x.length > 60 ? 2.2 : 3.5;
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        int last = -1;
        for (int k = 0; k < x.length; k++) {
            if (Double.isFinite(x[k] + y[k]) && (last < 0 || Math.hypot(x[k] - x[last], y[k] - y[last]) > 2 * radius)) {
                for (int corner = 0; corner < outline.length; corner += 2) {
                    xs.add(x[k] + radius * outline[corner]);
                    ys.add(y[k] + radius * outline[corner + 1]);
                }
                xs.add(Double.NaN);
                ys.add(Double.NaN);
                last = k;
            }
        }
        canvas.line(xs.build().toArray(), ys.build().toArray(), COLOURS[index % COLOURS.length], 1, false);
    }

    private static boolean isListed(Curve curve) {
        return !curve.name().isEmpty() && curve.style() != Style.GUIDE;
    }

    private int legendEntries() {
        return (int) curves.stream().filter(LinePlot::isListed).count();
    }

    private int columns() {
        int longest = curves.stream()
                .filter(LinePlot::isListed)
                .mapToInt(c -> c.name().length())
                .max()
                .orElse(0);
        return (int) Math.max(1, (WIDTH - 50) / (40 + longest * 12 * Canvas.CHARACTER_WIDTH));
    }

    /** Returns the name of what it shows. */
    public String yName() {
        return yName;
    }
}
