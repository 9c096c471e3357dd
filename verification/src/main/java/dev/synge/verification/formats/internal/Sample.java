package dev.synge.verification.formats.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.internal.mesh.Layout;
import dev.synge.verification.grading.CellBlock;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Looks at the stored values of some parts of a snapshot, for what no header tells. */
final class Sample {
    private static final int MOST_PARTS = 16;

    /** The chance below which values are not taken to look like floats by accident. */
    private static final double NO_ACCIDENT = 1e-6;

    /** Densities that differ by a smaller fraction are the same, and by a larger fraction are clearly not. */
    private static final double SAME = 1e-9;

    private static final double DIFFERENT = 1e-3;

    private final double rounding;
    private final boolean[] notFloats;
    private final double[] chance;
    private final double[] lastEvidence;

    /** For each axis along which alone the density may still vary, the density at each coordinate. */
    private final Map<Direction, Map<Double, Double>> profiles = new EnumMap<>(Direction.class);

    private final DoubleSummaryStatistics densities = new DoubleSummaryStatistics();
    private long energySigns;

    /** Samples variables, of which the first is the density; {@code energy} is the index of one that may have either sign, or -1. */
    Sample(Layout layout, int[] variables, int energy, double rounding, Set<Direction> suspects) {
        this.rounding = rounding;
        notFloats = new boolean[variables.length];
        chance = new double[variables.length];
        lastEvidence = new double[variables.length];
        Arrays.fill(chance, 1);
        Arrays.fill(notFloats, rounding > Rounding.FLOATS.of(1) / 8);
        suspects.forEach(axis -> profiles.put(axis, new HashMap<>()));
        CellBlock block = new CellBlock();
        double[][] values = new double[variables.length][CellBlock.CAPACITY];
        int[] parts = IntStream.range(0, MOST_PARTS)
                .map(k -> (int) ((long) (Integer.reverse(k) >>> 28) * layout.parts() / MOST_PARTS))
                .distinct()
                .toArray();
        for (int k = 0; k < parts.length && (k == 0 || !profiles.isEmpty() || (!notFloats[0] && !areFloats())); k++) {
            layout.read(parts[k], block, variables, values, () -> {
                IntStream.range(0, values.length).forEach(v -> lookForFloats(v, values[v], block.size()));
                profiles.entrySet()
                        .removeIf(profile ->
                                !follows(profile.getValue(), block.centre(profile.getKey()), values[0], block.size()));
                energySigns += energy < 0
                        ? 0
                        : Arrays.stream(values[energy], 0, block.size())
                                .mapToLong(value -> value < 0 ? -1 : 1)
                                .sum();
            });
        }
    }

    /** Returns whether a variable that is stored with more digits holds only floats. */
    boolean areFloats() {
        return IntStream.range(0, chance.length).anyMatch(v -> !notFloats[v] && chance[v] < NO_ACCIDENT);
    }

    /** Returns the sign that most energies have. */
    int energySign() {
        return energySigns < 0 ? -1 : 1;
    }

    /** Returns the suspected axis along which alone the density varies, if there is one. */
    Optional<Direction> onlyAxis() {
        return profiles.keySet().stream()
                .filter(axis -> densities.getMax() - densities.getMin() > DIFFERENT * Math.abs(densities.getMax()))
                .findFirst();
    }

    /** A float whose last bits are all zero, such as 1 or 0.125, may be an exact number, so it is not evidence. */
    private void lookForFloats(int variable, double[] values, int size) {
        for (int k = 0; k < size && !notFloats[variable]; k++) {
            float single = (float) values[k];
            notFloats[variable] = Math.abs(single - values[k]) > rounding * Math.abs(values[k]);
            if ((Float.floatToRawIntBits(single) & 0xF) != 0 && values[k] != lastEvidence[variable]) {
                lastEvidence[variable] = values[k];
                chance[variable] *= 2 * rounding / Rounding.FLOATS.of(1);
            }
        }
    }

    private boolean follows(Map<Double, Double> profile, double[] centres, double[] density, int size) {
        for (int k = 0; k < size; k++) {
            if (k == 0 || centres[k] != centres[k - 1] || density[k] != density[k - 1]) {
                Double earlier = profile.putIfAbsent(centres[k], density[k]);
                if (earlier != null && !(Math.abs(earlier - density[k]) <= SAME * Math.abs(earlier))) {
                    return false;
                }
                densities.accept(density[k]);
            }
        }
        return true;
    }
}
