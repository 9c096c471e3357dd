package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One problem of the battery, before it is fitted to a code.
 *
 * @param file its case file, without the ending
 * @param axis where a 1D flow is laid, in a grid with all the code's dimensions; empty to run the file as it is
 * @param part what it uses that its controls do not
 * @param controls the simpler problems that it builds on; only if they pass does its failure point to its part
 * @param twin the same flow under a symmetry, whose errors must be the same
 * @param quick whether the quick form has it
 */
record Entry(
        String file, Optional<Direction> axis, Part part, List<String> controls, Optional<String> twin, boolean quick) {
    static Entry of(String file, Part part, String... controls) {
        return new Entry(file, Optional.empty(), part, List.of(controls), Optional.empty(), true);
    }

    /** Along y and z, the flow along x is both a control and the twin. */
    static Entry along(Direction axis, String file, Part part, String... controls) {
        Entry laid = new Entry(file, Optional.of(axis), part, List.of(controls), Optional.empty(), true);
        return axis == Direction.X ? laid : laid.twinOf(file + "-x");
    }

    Entry twinOf(String other) {
        return new Entry(
                file,
                axis,
                part,
                Stream.concat(controls.stream(), Stream.of(other)).toList(),
                Optional.of(other),
                quick);
    }

    Entry notQuick() {
        return new Entry(file, axis, part, controls, twin, false);
    }

    String name() {
        return file + axis.map(along -> "-" + along.label()).orElse("");
    }

    /** Whether it ends so early that the way of stepping in time does not matter. */
    boolean showsFluxAlone() {
        return file.startsWith("step");
    }

    /** The problems that must run with it for its verdict to be the one that it has in a whole audit. */
    List<String> needs() {
        return Stream.concat(twin.stream(), gauge().stream()).toList();
    }

    /** The plain tube along the same axis, which shows whether the code's time steps treat that axis as they do x. */
    Optional<String> gauge() {
        return axis.filter(along -> along != Direction.X && !showsFluxAlone()).map(along -> "tube-" + along.label());
    }
}
