package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.plot.Canvas.Anchor;
import java.util.Arrays;

/** The box of a plot, with its two scales. */
record Frame(double left, double top, double width, double height, Scale x, Scale y) {
    static final int TOP = 34;
    static final int BELOW = 44;

    /** Returns the room that a y-axis needs for its ticks and name. */
    static double leftMargin(Scale y) {
        return 34 + y.longestLabel() * 12 * Canvas.CHARACTER_WIDTH;
    }

    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    double pixelX(double value) {
        return left + width * x.fraction(value);
    }

    double pixelY(double value) {
        return bottom() - height * y.fraction(value);
    }

    void drawTitle(Canvas canvas, String title, int figureWidth) {
        int size = (int) Math.max(9, Math.min(15, figureWidth / (title.length() * Canvas.CHARACTER_WIDTH)));
        canvas.text(
                size > 9 ? title : Canvas.shortened(title, size, figureWidth),
                figureWidth / 2.0,
                21,
                size,
                Anchor.MIDDLE);
    }

    void drawX(Canvas canvas, String name, boolean gridLines) {
        drawX(canvas, name, gridLines, x.ticks());
    }

    /** A label that would touch the next one is left out, so the last is always there. */
    void drawX(Canvas canvas, String name, boolean gridLines, double[] ticks) {
        double room = (Arrays.stream(ticks)
                                .mapToInt(tick -> x.label(tick).length())
                                .max()
                                .orElse(0)
                        + 1)
                * 12
                * Canvas.CHARACTER_WIDTH;
        double labelled = Double.POSITIVE_INFINITY;
        for (int k = ticks.length - 1; k >= 0; k--) {
            double at = pixelX(ticks[k]);
            if (gridLines) {
                canvas.segment(at, top, at, bottom(), Canvas.FAINT);
            }
            canvas.segment(at, bottom(), at, bottom() + 4, Canvas.GREY);
            if (labelled - at >= room) {
                labelled = at;
                canvas.text(x.label(ticks[k]), at, bottom() + 18, 12, Anchor.MIDDLE);
            }
        }
        canvas.text(name, left + width / 2, bottom() + 36, 13, Anchor.MIDDLE);
    }

    void drawY(Canvas canvas, String name, boolean gridLines) {
        for (double tick : y.ticks()) {
            double at = pixelY(tick);
            if (gridLines) {
                canvas.segment(left, at, right(), at, Canvas.FAINT);
            }
            canvas.segment(left - 4, at, left, at, Canvas.GREY);
            canvas.text(y.label(tick), left - 7, at + 4, 12, Anchor.END);
        }
        canvas.text(name, 16, top + height / 2, 13, Anchor.UPRIGHT);
    }

    void drawBorder(Canvas canvas) {
        double[] xs = {left, right(), right(), left, left};
        double[] ys = {top, top, bottom(), bottom(), top};
        canvas.line(xs, ys, Canvas.GREY, 1, false);
    }
}
