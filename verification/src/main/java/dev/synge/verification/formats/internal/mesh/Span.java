package dev.synge.verification.formats.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Neighbouring cells along one axis, at their true places: some of the equal cells of a range, or cells with faces of their own. */
final class Span {
    private static final double[] NONE = {};

    /** The range that the whole mesh covers. */
    private final double low;

    private final double high;

    /** The number of equal cells that would fill the range; 0 if the cells are not equal. */
    private final long across;

    private final long first;
    private final int count;
    private final double[] faces;
    private final double[] centres;

    private Span(double low, double high, long across, long first, int count, double[] faces, double[] centres) {
        this.low = low;
        this.high = high;
        this.across = across;
        this.first = first;
        this.count = count;
        this.faces = faces;
        this.centres = centres;
    }

    static Span equal(double low, double high, long across, long first, int count) {
        return new Span(low, high, across, first, count, NONE, NONE);
    }

    static Span of(double low, double high, double[] faces) {
        return of(
                low,
                high,
                faces,
                IntStream.range(1, faces.length)
                        .mapToDouble(k -> (faces[k - 1] + faces[k]) / 2)
                        .toArray());
    }

    static Span of(double low, double high, double[] faces, double[] centres) {
        return new Span(low, high, 0, 0, centres.length, faces, centres);
    }

    Span part(int from, int cells) {
        return new Span(low, high, across, first + from, cells, faces, centres);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    int count() {
        return count;
    }

    boolean isEqual() {
        return across > 0;
    }

    long across() {
        return across;
    }

    double face(int k) {
        return isEqual() ? low + (high - low) * ((double) (first + k) / across) : faces[(int) first + k];
    }

    /** For equal cells this is {@link dev.synge.verification.grading.Mesh#centre}, to the bit. */
    double centre(int k) {
        return isEqual() ? low + (high - low) * ((first + k + 0.5) / across) : centres[(int) first + k];
    }

    double width(int k) {
        return isEqual() ? (high - low) / across : face(k + 1) - face(k);
    }

    void fill(int from, int cells, double[] centre, double[] width, int at) {
        for (int k = 0; k < cells; k++) {
            centre[at + k] = centre(from + k);
        }
        if (isEqual()) {
            Arrays.fill(width, at, at + cells, width(0));
        } else {
            for (int k = 0; k < cells; k++) {
                width[at + k] = width(from + k);
            }
        }
    }
}
