package dev.synge.reports.internal.plot;

import dev.synge.reports.internal.Picture;
import java.util.Optional;

/** Something drawn. */
public abstract class Figure implements Picture {
    final String title;

    Figure(String title) {
        this.title = title;
    }

    @Override
    public final String svg() {
        SvgCanvas canvas = new SvgCanvas(width(), height(), title);
        draw(canvas);
        return canvas.finish();
    }

    /** Returns the figure as a PNG file's bytes, or nothing on a machine where Java finds no font. */
    public final Optional<byte[]> png() {
        try {
            PixelCanvas canvas = new PixelCanvas(width(), height());
            draw(canvas);
            return Optional.of(canvas.finish());
        } catch (LinkageError | InternalError | PixelCanvas.NoFontException e) {
            return Optional.empty();
        }
    }

    abstract int width();

    abstract int height();

    abstract void draw(Canvas canvas);
}
