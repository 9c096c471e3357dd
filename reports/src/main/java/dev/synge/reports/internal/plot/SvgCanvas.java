package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.Markup;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.Locale;

/** Draws into an SVG element. */
final class SvgCanvas implements Canvas {
    private final StringBuilder out = new StringBuilder();
    private int shifts;

    SvgCanvas(int width, int height, String title) {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"sans-serif\"");
        attribute("aria-label", Markup.escape(title));
        attribute("width", Integer.toString(width));
        attribute("height", Integer.toString(height));
        attribute("viewBox", "0 0 " + width + " " + height);
        out.append('>');
        rectangle(0, 0, width, height, 0xffffff);
    }

    String finish() {
        return out + "</g>".repeat(shifts) + "</svg>\n";
    }

    @Override
    public void shift(double x, double y) {
        out.append("<g transform=\"translate(")
                .append(pixels(x))
                .append(' ')
                .append(pixels(y))
                .append(")\">");
        shifts++;
    }

    @Override
    public void image(BufferedImage image, double x, double y, double width, double height) {
        out.append("<image preserveAspectRatio=\"none\"");
        box(x, y, width, height);
        attribute("href", "data:image/png;base64," + Base64.getEncoder().encodeToString(PixelCanvas.encode(image)));
        out.append("/>");
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        out.append("<path fill=\"none\" stroke-linejoin=\"round\" d=\"");
        boolean penDown = false;
        for (int k = 0; k < x.length; k++) {
            boolean drawable = Double.isFinite(x[k]) && Double.isFinite(y[k]);
            if (drawable) {
                out.append(penDown ? ' ' : 'M').append(pixels(x[k])).append(' ').append(pixels(y[k]));
            }
            penDown = drawable;
        }
        out.append('"');
        attribute("stroke", colour(colour));
        attribute("stroke-width", pixels(width));
        out.append(dashed ? " stroke-dasharray=\"5 4\"/>" : "/>");
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        out.append("<rect");
        box(x, y, width, height);
        attribute("fill", colour(colour));
        out.append("/>");
    }

    @Override
    public void text(String text, double x, double baseline, int size, Anchor anchor) {
        out.append("<text");
        String turn = anchor == Anchor.UPRIGHT ? " rotate(-90)" : "";
        attribute("transform", "translate(" + pixels(x) + " " + pixels(baseline) + ")" + turn);
        attribute("font-size", Integer.toString(size));
        attribute("fill", colour(INK));
        attribute(
                "text-anchor",
                anchor == Anchor.UPRIGHT ? "middle" : anchor.name().toLowerCase(Locale.ROOT));
        out.append('>').append(Markup.escape(text)).append("</text>");
    }

    private void box(double x, double y, double width, double height) {
        attribute("x", pixels(x));
        attribute("y", pixels(y));
        attribute("width", pixels(width));
        attribute("height", pixels(height));
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String pixels(double value) {
        long tenths = Math.round(10 * Math.abs(value));
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
