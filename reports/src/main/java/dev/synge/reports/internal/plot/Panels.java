package dev.synge.reports.internal.plot;

import java.util.List;

/** Figures of one size, two in a row, as one figure. */
public final class Panels extends Figure {
    private final List<Figure> figures;

    /** Takes at least one figure. */
    public Panels(String title, List<? extends Figure> figures) {
        super(title);
        this.figures = List.copyOf(figures);
    }

    @Override
    int width() {
        return figures.get(0).width() * Math.min(2, figures.size());
    }

    @Override
    int height() {
        return figures.get(0).height() * ((figures.size() + 1) / 2);
    }

    @Override
    void draw(Canvas canvas) {
        for (int k = 0; k < figures.size(); k++) {
            Figure figure = figures.get(k);
            figure.draw(canvas);
            canvas.shift(k % 2 == 0 ? figure.width() : -figure.width(), k % 2 == 0 ? 0 : figure.height());
        }
    }
}
