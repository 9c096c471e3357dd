package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes sure that boxes with whole-numbered corners fill a region once, by cutting the region until each piece is plain. */
final class Tiling {
    private int[] corners = new int[6 * 16];
    private int count;

    /**
     * A piece that no box covers, or that two do.
     *
     * @param where its ranges, in words
     * @param boxes none, or the two
     */
    record Fault(String where, List<Integer> boxes) {
        InputException complaint(Site site, IntFunction<String> origin) {
            if (boxes.isEmpty()) {
                return site.complaint("cells are missing for " + where + "; is a block or a row absent?");
            }
            return new InputException(origin.apply(boxes.get(1)) + ": cells overlap for " + where + ", with those from "
                    + origin.apply(boxes.get(0))
                    + "; are there ghost cells, covered coarse cells, or several snapshots?");
        }
    }

    /** Gives the coordinate of a corner. */
    @FunctionalInterface
    interface Scale {
        double at(Direction axis, int corner);
    }

    /** Adds a box by its lower and upper end along x, then along y and z. */
    void add(int[] box) {
        if (6 * count == corners.length) {
            corners = Arrays.copyOf(corners, 6 * (count + count / 2));
        }
        System.arraycopy(box, 0, corners, 6 * count++, 6);
    }

    /** Lengthens the last box if this one continues it along x, and returns whether it did. */
    boolean extend(int[] box) {
        int last = 6 * (count - 1);
        if (count == 0 || corners[last + 1] != box[0] || !Arrays.equals(corners, last + 2, last + 6, box, 2, 6)) {
            return false;
        }
        corners[last + 1] = box[1];
        return true;
    }

    Optional<Fault> check(int[] region, List<Direction> axes, Scale scale) {
        return check(region, IntStream.range(0, count).toArray(), axes, scale);
    }

    private Optional<Fault> check(int[] region, int[] boxes, List<Direction> axes, Scale scale) {
        int bestSide = -1;
        int cut = 0;
        double best = 0;
        for (int box : boxes) {
            for (int side = 0; side < 6; side++) {
                int at = corners[6 * box + side];
                double room = Math.min(at - region[side & ~1], region[side | 1] - at);
                if (room > best) {
                    best = room;
                    bestSide = side & ~1;
                    cut = at;
                }
            }
        }
        if (bestSide < 0) {
            return boxes.length == 1
                    ? Optional.empty()
                    : Optional.of(new Fault(
                            axes.stream()
                                    .map(axis -> axis.label() + " in "
                                            + Site.range(
                                                    scale.at(axis, region[2 * axis.ordinal()]),
                                                    scale.at(axis, region[2 * axis.ordinal() + 1])))
                                    .collect(Collectors.joining(", ")),
                            Arrays.stream(boxes).limit(2).boxed().toList()));
        }
        int side = bestSide;
        int at = cut;
        int[] lower = region.clone();
        int[] upper = region.clone();
        lower[side + 1] = at;
        upper[side] = at;
        return check(
                        lower,
                        Arrays.stream(boxes)
                                .filter(box -> corners[6 * box + side] < at)
                                .toArray(),
                        axes,
                        scale)
                .or(() -> check(
                        upper,
                        Arrays.stream(boxes)
                                .filter(box -> corners[6 * box + side + 1] > at)
                                .toArray(),
                        axes,
                        scale));
    }
}
