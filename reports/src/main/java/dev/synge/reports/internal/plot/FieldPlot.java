package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.plot.Canvas.Anchor;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A 2D field with axes and a colour bar. Where it is NaN, it is grey. */
public final class FieldPlot extends Figure {
    private static final int WIDTH = 560;
    private static final int LONGER_SIDE = 410;
    private static final int PIXELS_PER_POINT = 2;
    private static final int CONTOURS = 30;

    /** The last entry of the palette is for pixels without a value. */
    private static final int BLANK = 255;

    private static final int BLANK_COLOUR = 0xe4e4e4;

    /** Viridis, by van der Walt and Smith (CC0), which is perceptually uniform. */
    private static final int[] VIRIDIS = {
        0x440154, 0x48186a, 0x472d7b, 0x424086, 0x3b528b, 0x33638d, 0x2c728e, 0x26828e, 0x21918c, 0x1fa088, 0x28ae80,
        0x3fbc73, 0x5ec962, 0x84d44b, 0xaddc30, 0xd8e219, 0xfde725
    };

    private static final int[] WHITE_TO_BLACK = {0xffffff, 0x000000};

    private static final int[] BLUE_TO_RED = {0x0b4f8a, 0x5aa0d0, 0xffffff, 0xe58a5a, 0xa32a00};

    private final String quantity;
    private final Raster raster;
    private final Style style;
    private Scale range;
    private String xName = "x";
    private String yName = "y";
    private List<Outline> outlines = List.of();
    private List<Path> paths = List.of();

    /**
     * A rectangle in the field's coordinates.
     *
     * @param left its lower x
     * @param right its upper x
     * @param bottom its lower y
     * @param top its upper y
     */
    public record Outline(double left, double right, double bottom, double top) {}

    /**
     * A line through points in the field's coordinates.
     *
     * @param x their x
     * @param y their y
     */
    public record Path(double[] x, double[] y) {}

    /** How a field is drawn. */
    public enum Style {
        /** Each cell in its colour. */
        COLOURS,
        /** Colours under 30 equally spaced contour lines. */
        CONTOURS,
        /** From white to black. */
        GREYS,
        /** Each cell from blue through white, which is 0, to red. */
        SIGNED
    }

    /** Draws the whole range of the values. */
    public FieldPlot(String title, String quantity, Raster raster, Style style) {
        super(title);
        this.quantity = quantity;
        this.raster = raster;
        this.style = style;
        range = Scale.around(
                style == Style.SIGNED
                        ? raster.values().flatMap(value -> DoubleStream.of(value, -value))
                        : raster.values(),
                false,
                0);
    }

    /** Sets the values at the ends of its colour bar. */
    public FieldPlot between(double low, double high) {
        range = new Scale(low, high, false);
        return this;
    }

    /** Names its axes; x and y by default. */
    public FieldPlot axes(String across, String up) {
        xName = across;
        yName = up;
        return this;
    }

    /** Sets the rectangles that are drawn over it. */
    public FieldPlot outlines(List<Outline> rectangles) {
        outlines = List.copyOf(rectangles);
        return this;
    }

    /** Sets the lines that are drawn over it. */
    public FieldPlot paths(List<Path> lines) {
        paths = List.copyOf(lines);
        return this;
    }

    @Override
    int width() {
        return WIDTH;
    }

    @Override
    int height() {
        return (int) frame().bottom() + Frame.BELOW;
    }

    @Override
    void draw(Canvas canvas) {
        Frame frame = frame();
        canvas.image(
                paint(pixels(frame.width(), raster.rows()[0].length), pixels(frame.height(), raster.rows().length)),
                frame.left(),
                frame.top(),
                frame.width(),
                frame.height());
        frame.drawTitle(canvas, title, WIDTH);
        for (Outline box : outlines) {
            canvas.line(
                    DoubleStream.of(box.left(), box.right(), box.right(), box.left(), box.left())
                            .map(frame::pixelX)
                            .toArray(),
                    DoubleStream.of(box.bottom(), box.bottom(), box.top(), box.top(), box.bottom())
                            .map(frame::pixelY)
                            .toArray(),
                    Canvas.GREY,
                    0.5,
                    false);
        }
        for (Path path : paths) {
            canvas.line(
                    Arrays.stream(path.x()).map(frame::pixelX).toArray(),
                    Arrays.stream(path.y()).map(frame::pixelY).toArray(),
                    Canvas.GREY,
                    0.5,
                    false);
        }
        frame.drawX(canvas, xName, false);
        frame.drawY(canvas, yName, false);
        frame.drawBorder(canvas);

        Frame bar = new Frame(frame.right() + 14, frame.top(), 14, frame.height(), range, range);
        BufferedImage ramp = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
        for (int k = 0; k < 256; k++) {
            ramp.setRGB(0, k, colour(1 - k / 255.0));
        }
        canvas.image(ramp, bar.left(), bar.top(), bar.width(), bar.height());
        bar.drawBorder(canvas);
        for (double tick : range.ticks()) {
            canvas.segment(bar.right(), bar.pixelY(tick), bar.right() + 3, bar.pixelY(tick), Canvas.GREY);
            canvas.text(range.label(tick), bar.right() + 5, bar.pixelY(tick) + 4, 12, Anchor.START);
        }
        canvas.text(quantity, bar.right() + 22 + labelWidth(), bar.top() + bar.height() / 2, 13, Anchor.UPRIGHT);
    }

    /** True to scale, unless one side would be under a third of the other. */
    private Frame frame() {
        Scale x = new Scale(raster.left(), raster.right(), false);
        Scale y = new Scale(raster.bottom(), raster.top(), false);
        double left = Frame.leftMargin(y);
        double side = Math.min(LONGER_SIDE, WIDTH - left - 58 - labelWidth());
        double aspect = Math.max(1 / 3.0, Math.min(3, (y.max() - y.min()) / (x.max() - x.min())));
        return new Frame(
                left,
                Frame.TOP,
                Math.floor(side * Math.min(1, 1 / aspect)),
                Math.floor(side * Math.min(1, aspect)),
                x,
                y);
    }

    private double labelWidth() {
        return Math.max(4, range.longestLabel()) * 12 * Canvas.CHARACTER_WIDTH;
    }

    /** Cells of about a point need only a pixel each. Larger ones need more for sharp edges, and so do contour lines. */
    private int pixels(double points, int cells) {
        int most = (int) (points * PIXELS_PER_POINT);
        return style != Style.CONTOURS && cells > 0.9 * points ? Math.min(cells, most) : most;
    }

    /** One byte a pixel makes a PNG several times faster than three. Contours take the upper half of the palette. */
    private BufferedImage paint(int width, int height) {
        int shades = style == Style.CONTOURS ? 128 : 255;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette(shades));
        byte[] pixels = new byte[width];
        int[] levels = new int[width];
        for (int row = 0; row < height; row++) {
            paintRow(1 - (row + 0.5) / height, row == 0, shades, levels, pixels);
            image.getRaster().setDataElements(0, row, width, 1, pixels);
        }
        return image;
    }

    /** {@code levels} comes with the contour levels of the row above, and leaves with this row's. */
    private void paintRow(double up, boolean first, int shades, int[] levels, byte[] pixels) {
        boolean smooth = style == Style.CONTOURS || style == Style.GREYS;
        for (int column = 0; column < pixels.length; column++) {
            double share = range.fraction(raster.sample((column + 0.5) / pixels.length, up, smooth));
            int shade = Math.max(0, Math.min(shades - 1, (int) (share * (shades - 1) + 0.5)));
            if (style == Style.CONTOURS) {
                int level = (int) Math.min(CONTOURS, share * (CONTOURS + 1));
                boolean crossed = (!first && level != levels[column]) || (column > 0 && level != levels[column - 1]);
                levels[column] = level;
                shade += crossed ? shades : 0;
            }
            pixels[column] = (byte) (Double.isNaN(share) && style != Style.CONTOURS ? BLANK : shade);
        }
    }

    private IndexColorModel palette(int shades) {
        int[] colours = new int[256];
        for (int k = 0; k < colours.length; k++) {
            double share = (double) (k % shades) / (shades - 1);
            colours[k] = k < shades ? colour(share) : mix(colour(share), share < 0.3 ? 0xffffff : 0, 0.7);
        }
        if (style != Style.CONTOURS) {
            colours[BLANK] = BLANK_COLOUR;
        }
        return new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    private int colour(double share) {
        int[] anchors = style == Style.GREYS ? WHITE_TO_BLACK : style == Style.SIGNED ? BLUE_TO_RED : VIRIDIS;
        double position = Math.max(0, Math.min(1, share)) * (anchors.length - 1);
        int below = Math.min(anchors.length - 2, (int) position);
        return mix(anchors[below], anchors[below + 1], position - below);
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }
}
