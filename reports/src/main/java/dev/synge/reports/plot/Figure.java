package dev.synge.reports.plot;

/** Something drawn. */
public abstract class Figure {
    final String title;

    Figure(String title) {
        this.title = title;
    }

    /** Returns the figure as an SVG element, for a page or a file of its own. */
    public final String svg() {
        SvgCanvas canvas = new SvgCanvas(width(), height(), title);
        draw(canvas);
        return canvas.finish();
    }

    abstract int width();

    abstract int height();

    abstract void draw(Canvas canvas);
}
