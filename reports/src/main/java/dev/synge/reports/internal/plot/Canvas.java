package dev.synge.reports.internal.plot;

import java.awt.image.BufferedImage;

/** What figures draw on. Coordinates are pixels from the upper left; colours are 0xRRGGBB. */
interface Canvas {
    int INK = 0x1b1f23;
    int GREY = 0x8a9199;
    int FAINT = 0xe8eaed;

    /** A generous estimate of a character's width, as a fraction of the font size. */
    double CHARACTER_WIDTH = 0.6;

    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Centred, and turned to read upwards. */
        UPRIGHT
    }

    /** Returns text without its middle, if it would be wider than the room. */
    static String shortened(String text, int size, double room) {
        int[] letters = text.codePoints().toArray();
        int half = (int) (room / (size * CHARACTER_WIDTH) - 1) / 2;
        return letters.length <= 2 * half + 1
                ? text
                : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }

    /** Joins the points; one with a NaN breaks the line. */
    void line(double[] x, double[] y, int colour, double width, boolean dashed);

    void rectangle(double x, double y, double width, double height, int colour);

    void text(String text, double x, double baseline, int size, Anchor anchor);

    /** Draws a picture of 0xRRGGBB pixels, stretched to the box. */
    void image(BufferedImage image, double x, double y, double width, double height);

    /** Moves the origin. */
    void shift(double x, double y);

    default void segment(double x0, double y0, double x1, double y1, int colour) {
        line(new double[] {x0, x1}, new double[] {y0, y1}, colour, 1, false);
    }
}
