package dev.synge.verification.report.internal;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Vector3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises flows that vary along one direction only, however that lies in the grid. */
final class PlaneFlows {
    private static final int PROBES = 32;

    private PlaneFlows() {}

    /** Returns that direction, if the flow has one axis or a front, or if its density's gradients are all parallel. */
    static Optional<Vector3> normal(ExactField flow, Box box, double time) {
        List<Direction> varying =
                Direction.ALL.stream().filter(flow::variesAlong).toList();
        if (varying.size() == 1) {
            return Optional.of(varying.get(0).unit());
        }
        if (!flow.fronts(time).isEmpty()) {
            return Optional.of(flow.fronts(time).get(0).normal());
        }
        List<Vector3> gradients = IntStream.range(0, PROBES)
                .mapToObj(box::probe)
                .map(point -> Vector3.of(axis -> {
                    double step = 1e-5 * box.length(axis);
                    double ahead = flow.at(point.plus(step, axis.unit()), time).rho();
                    double behind =
                            flow.at(point.plus(-step, axis.unit()), time).rho();
                    return (ahead - behind) / step;
                }))
                .toList();
        Vector3 steepest = Collections.max(gradients, Comparator.comparingDouble(Vector3::length));
        boolean plane = steepest.length() > 0
                && gradients.stream()
                        .allMatch(other -> other.cross(steepest).length() <= 1e-5 * steepest.dot(steepest));
        // Of the two senses, the one that mostly follows x, then y.
        return plane
                ? Optional.of(steepest.normalised().times(steepest.dot(new Vector3(4, 2, 1)) < 0 ? -1 : 1))
                : Optional.empty();
    }
}
