package dev.synge.reports.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws into a PNG image. */
final class PixelCanvas implements Canvas {
    private static final double ZOOM = 1.5;

    private final BufferedImage picture;
    private final Graphics2D pen;

    /** The JDK reports missing fonts in several ways. */
    static final class NoFontException extends RuntimeException {
        NoFontException(Throwable cause) {
            super(cause);
        }
    }

    PixelCanvas(int width, int height) {
        picture = new BufferedImage((int) (ZOOM * width), (int) (ZOOM * height), BufferedImage.TYPE_INT_RGB);
        pen = picture.createGraphics();
        pen.scale(ZOOM, ZOOM);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        rectangle(0, 0, width, height, 0xffffff);
    }

    static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    byte[] finish() {
        pen.dispose();
        return encode(picture);
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        Path2D path = new Path2D.Double();
        boolean penDown = false;
        for (int k = 0; k < x.length; k++) {
            boolean drawable = Double.isFinite(x[k] + y[k]);
            if (drawable && penDown) {
                path.lineTo(x[k], y[k]);
            } else if (drawable) {
                path.moveTo(x[k], y[k]);
            }
            penDown = drawable;
        }
        pen.setColor(new Color(colour));
        pen.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {5, 4} : null, 0));
        pen.draw(path);
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        pen.setColor(new Color(colour));
        pen.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void text(String text, double x, double baseline, int size, Anchor anchor) {
        double width;
        try {
            pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
            width = pen.getFontMetrics().getStringBounds(text, pen).getWidth();
        } catch (RuntimeException e) {
            throw new NoFontException(e);
        }
        AffineTransform before = pen.getTransform();
        pen.translate(x, baseline);
        pen.rotate(anchor == Anchor.UPRIGHT ? -Math.PI / 2 : 0);
        pen.setColor(new Color(INK));
        pen.drawString(text, (float) (anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2), 0);
        pen.setTransform(before);
    }

    @Override
    public void image(BufferedImage image, double x, double y, double width, double height) {
        pen.drawImage(
                image, new AffineTransform(width / image.getWidth(), 0, 0, height / image.getHeight(), x, y), null);
    }

    @Override
    public void shift(double x, double y) {
        pen.translate(x, y);
    }
}
