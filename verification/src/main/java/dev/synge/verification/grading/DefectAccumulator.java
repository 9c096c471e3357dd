package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the first cell with each kind of unphysical state. */
final class DefectAccumulator implements Accumulator<DefectAccumulator> {
    private final Mesh mesh;
    private final boolean exact;
    private final Map<Kind, Culprit> first = new EnumMap<>(Kind.class);
    private final long[] counts = new long[Kind.values().length];

    private enum Kind {
        NOT_FINITE,
        NEGATIVE_DENSITY,
        NEGATIVE_PRESSURE,
        TOO_FAST
    }

    private record Culprit(Field field, double value, Vector3 centre, String place) {}

    /** {@code exact} says whether the expected states are those of an exact solution, which alone says where vacuum is. */
    DefectAccumulator(Mesh mesh, boolean exact) {
        this.mesh = mesh;
        this.exact = exact;
    }

    @Override
    public void add(Comparison block) {
        double[] rho = block.cells.values(Field.RHO);
        double[] p = block.cells.values(Field.P);
        double[] vx = block.cells.values(Field.VX);
        double[] vy = block.cells.values(Field.VY);
        double[] vz = block.cells.values(Field.VZ);
        double[] lorentz = block.cells.lorentz();
        for (int k = 0; k < block.size(); k++) {
            if (!(rho[k] >= 0 && p[k] >= 0 && Double.isFinite(rho[k] + p[k] + vx[k] + vy[k] + vz[k] + lorentz[k]))) {
                inspect(block, k);
            }
        }
    }

    private void inspect(Comparison block, int k) {
        // An exact solution has no velocity in a vacuum, and its own table must not fail for that.
        if (exact
                && block.expected.values(Field.RHO)[k] == 0
                && block.cells.values(Field.RHO)[k] == 0
                && block.cells.values(Field.P)[k] == 0) {
            block.cells.set(k, 0, 0, 0, 0, 0, 1);
            return;
        }
        for (Field field : Field.ALL) {
            if (!Double.isFinite(block.cells.values(field)[k])) {
                note(Kind.NOT_FINITE, field, block.cells.values(field)[k], block, k);
                return;
            }
        }
        if (block.cells.values(Field.RHO)[k] < 0) {
            note(Kind.NEGATIVE_DENSITY, Field.RHO, block.cells.values(Field.RHO)[k], block, k);
        }
        if (block.cells.values(Field.P)[k] < 0) {
            note(Kind.NEGATIVE_PRESSURE, Field.P, block.cells.values(Field.P)[k], block, k);
        }
        if (!Double.isFinite(block.cells.lorentz()[k])) {
            Vector3 v = Cell.of(block.cells, block.cells, k).velocity();
            Direction fastest =
                    Collections.max(Direction.ALL, Comparator.comparingDouble(axis -> Math.abs(v.along(axis))));
            note(Kind.TOO_FAST, Field.velocity(fastest), v.length(), block, k);
        }
    }

    private void note(Kind kind, Field field, double value, Comparison block, int k) {
        if (counts[kind.ordinal()]++ == 0) {
            first.put(kind, new Culprit(field, value, block.centre(k), block.cells.place(k)));
        }
    }

    @Override
    public void join(DefectAccumulator other) {
        other.first.forEach(first::putIfAbsent);
        Arrays.setAll(counts, k -> counts[k] + other.counts[k]);
    }

    List<Finding> findings() {
        return first.entrySet().stream()
                .map(entry -> finding(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Finding finding(Kind kind, Culprit culprit) {
        String what = switch (kind) {
            case NOT_FINITE -> culprit.field().label() + " is not finite";
            case NEGATIVE_DENSITY, NEGATIVE_PRESSURE ->
                culprit.field().label() + " = " + NumberFormats.number(culprit.value()) + " is below zero";
            case TOO_FAST -> "the speed " + (float) culprit.value() + " is not below that of light";
        };
        long others = counts[kind.ordinal()] - 1;
        String text = what + " on the grid of " + mesh.label() + " cells, at "
                + NumberFormats.point(culprit.centre(), mesh.shape().axes())
                + (culprit.place().isEmpty() ? "" : " (" + culprit.place() + ")")
                + (others == 0 ? "" : " and in " + others + " more");
        double limit = kind == Kind.TOO_FAST ? 1 : kind == Kind.NOT_FINITE ? Double.NaN : 0;
        return new Finding(
                Finding.Subject.ADMISSIBLE,
                Optional.of(culprit.field()),
                Finding.Status.MISSED,
                culprit.value(),
                limit,
                text,
                switch (kind) {
                    case NOT_FINITE -> Reason.NOT_FINITE;
                    case TOO_FAST -> Reason.SUPERLUMINAL;
                    case NEGATIVE_DENSITY, NEGATIVE_PRESSURE -> Reason.NEGATIVE;
                });
    }
}
