package dev.synge.verification.audit;

import dev.synge.verification.audit.Entry.Method;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.internal.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The problems of the battery. Each adds one feature to simpler problems, its controls, so the simplest failure shows
 * what is wrong.
 */
final class Ladder {
    static final List<Entry> ENTRIES = Stream.of(
                    alongALine(),
                    alongEachAxis(),
                    beyondALine(),
                    atTheEdgesOfTheRange(),
                    inCurvedCoordinates(),
                    ofOtherRuns())
            .flatMap(List::stream)
            .toList();

    private Ladder() {}

    static Entry entry(String name) {
        return Choices.named("problem", name, ENTRIES, Entry::name);
    }

    private static List<Entry> alongALine() {
        return List.of(
                Entry.of("uniform", Cause.OUTPUT),
                Entry.of("tube", Cause.CONSERVATION, "uniform"),
                Entry.of("uniform-shear", Cause.TANGENTIAL, "tube"),
                Entry.of("sound", Cause.ACCURACY, "tube"),
                Entry.of("seam", Cause.PERIODIC).twinOf("sound"),
                Entry.of("pulse", Cause.ACCURACY, "tube"),
                Entry.of("sound-mirror", Cause.ACCURACY, "seam").twinOf("sound"),
                Entry.of("sound-cold", Cause.GAS, "sound-mirror"),
                Entry.of("sound-hot", Cause.GAS, "sound-mirror").notQuick(),
                Entry.of("sonic", Cause.FLUX, "tube"),
                Entry.of("sonic-mirror", Cause.FLUX).twinOf("sonic"),
                Entry.of("shear", Cause.TANGENTIAL, "uniform-shear"),
                Entry.of("shear-mirror", Cause.TANGENTIAL, "sonic-mirror")
                        .twinOf("shear")
                        .notQuick(),
                Entry.of("shear-wave", Cause.TANGENTIAL, "shear", "sound-mirror"),
                Entry.of("step", Cause.FLUX, "tube", "shear").by(Method.STEP),
                Entry.of("step-mirror", Cause.SIGNAL_SPEED).by(Method.STEP).twinOf("step"),
                Entry.of("contact", Cause.FLUX, "tube", "step-mirror"),
                Entry.of("wall", Cause.WALL, "step-mirror", "sonic-mirror"),
                Entry.of("wall-mirror", Cause.WALL).twinOf("wall").notQuick(),
                Entry.of("exit-up", Cause.OUTFLOW, "sonic-mirror"),
                Entry.of("exit-down", Cause.OUTFLOW, "sonic-mirror"),
                // An upwind flux reads the ghost cells only if the gas leaves more slowly than sound.
                Entry.of("exit-slow-up", Cause.OUTFLOW, "exit-up", "shear-wave", "pulse")
                        .by(Method.OUTFLOW),
                Entry.of("exit-slow-down", Cause.OUTFLOW, "exit-down", "shear-wave", "pulse")
                        .by(Method.OUTFLOW),
                Entry.of("exit-subsonic", Cause.OUTFLOW, "exit-slow-up", "exit-slow-down", "exit-up", "exit-down"));
    }

    private static List<Entry> alongEachAxis() {
        List<Entry> all = new ArrayList<>();
        for (Direction axis : Direction.ALL) {
            String a = "-" + axis.label();
            // The new feature along x is that the grid has further axes.
            Cause direction = axis == Direction.Z ? Cause.Z_DIRECTION : Cause.Y_DIRECTION;
            Stream.of(
                            Entry.of("tube", direction, "tube", "uniform-shear"),
                            Entry.of("shear", direction, "shear", "tube" + a).notQuick(),
                            Entry.of("step", direction, "shear" + a).by(Method.STEP),
                            Entry.of("sound", Cause.PERIODIC, "seam", "step" + a),
                            Entry.of("wall", Cause.WALL, "wall", "step" + a),
                            // Supersonic flow takes two branches of a flux that the others do not.
                            Entry.of("step-up", direction, "sonic-mirror", "step" + a)
                                    .by(Method.STEP),
                            Entry.of("step-down", direction, "sonic-mirror", "step" + a)
                                    .by(Method.STEP))
                    .forEach(entry -> all.add(entry.comparedAlong(axis)));
            if (axis != Direction.X) {
                for (String end : List.of("up", "down")) {
                    Stream.of(
                                    Entry.of("exit-" + end, Cause.OUTFLOW, "exit-" + end, "step-" + end + a),
                                    Entry.of(
                                                    "exit-slow-" + end,
                                                    Cause.OUTFLOW,
                                                    "exit-slow-" + end,
                                                    "exit-" + end + a,
                                                    "sound" + a)
                                            .by(Method.OUTFLOW))
                            .forEach(entry -> all.add(entry.along(axis).notQuick()));
                }
            }
        }
        return all;
    }

    private static List<Entry> beyondALine() {
        return List.of(
                Entry.of("vortex", Cause.Y_DIRECTION, "shear-wave", "sound-y").notQuick(),
                Entry.of("oblique", Cause.Z_DIRECTION, "vortex", "sound-z").notQuick(),
                Entry.of("terms", Cause.FLUX, "oblique", "pulse").by(Method.TERMS),
                // A diffusive limiter hides small errors unless the cells are very fine, which is affordable only in
                // 1D.
                Entry.of("terms", Cause.FLUX, "terms").by(Method.TERMS).named(Entry.FINE_TERMS));
    }

    private static List<Entry> inCurvedCoordinates() {
        List<Entry> all = new ArrayList<>();
        for (Geometry geometry :
                Geometry.ALL.stream().filter(Geometry::isCurved).toList()) {
            String g = geometry.label() + "-";
            Stream.of(
                            Entry.of("curved-rest", Cause.GEOMETRY, "tube"),
                            // These stand in for the Cartesian tests of the Riemann solver, in a code that lacks that
                            // geometry.
                            Entry.of("step", Cause.FLUX, g + "rest").by(Method.STEP),
                            Entry.of("step-mirror", Cause.SIGNAL_SPEED)
                                    .by(Method.STEP)
                                    .twinOf(g + "step"),
                            Entry.of("curved-radial", Cause.GEOMETRY, g + "rest", "sound"),
                            Entry.of("curved-centre", Cause.AXIS, g + "radial"),
                            Entry.of("curved-vortex", Cause.GEOMETRY, g + "centre", "shear-wave"),
                            Entry.of("curved-implosion", Cause.AXIS, g + "centre", "cold-fast")
                                    .notQuick(),
                            Entry.of("curved-plane", Cause.GEOMETRY, g + "radial", "vortex"),
                            // Cylindrical coordinates have no poles, so their flow goes around the axis.
                            Entry.of(
                                            "curved-poles",
                                            geometry == Geometry.CYLINDRICAL ? Cause.PERIODIC : Cause.AXIS,
                                            g + "plane")
                                    .notQuick(),
                            Entry.of("curved-wedge", Cause.GEOMETRY, g + "plane", "oblique")
                                    .notQuick(),
                            Entry.of("terms", Cause.GEOMETRY, g + "wedge", "terms")
                                    .by(Method.TERMS))
                    .filter(entry ->
                            geometry != Geometry.SPHERICAL || !entry.file().equals("curved-vortex"))
                    .map(entry ->
                            geometry == Geometry.CYLINDRICAL && entry.file().equals("curved-poles")
                                    ? entry.named("ring")
                                    : entry)
                    .forEach(entry -> all.add(entry.in(geometry)));
        }
        return all;
    }

    private static List<Entry> atTheEdgesOfTheRange() {
        List<Entry> all = new ArrayList<>();
        Stream.of("fast", "cold", "thin", "blast", "rarefaction", "cold-fast")
                .forEach(file -> all.add(Entry.of(file, Cause.RANGE, "tube")));
        Stream.of("shear-blast", "shear-blast-mirror").forEach(file -> all.add(Entry.of(file, Cause.RANGE, "shear")));
        Stream.of(Direction.Y, Direction.Z)
                .forEach(axis -> all.add(Entry.of("cold-fast", Cause.RANGE, "cold-fast", "step-up-" + axis.label())
                        .along(axis)
                        .notQuick()));
        all.add(Entry.of("box-blast", Cause.RANGE, "blast", "wall-y")
                .by(Method.INVARIANTS)
                .notQuick());
        return all;
    }

    /** These need no exact solution, so nothing but a readable output must come before them. */
    private static List<Entry> ofOtherRuns() {
        List<Entry> all = new ArrayList<>();
        for (Method method : List.of(Method.RESTART, Method.SAME_ANSWER)) {
            Cause cause = method == Method.RESTART ? Cause.RESTART : Cause.SAME_ANSWER;
            Entry box = Entry.of("same-answer", cause, "uniform").by(method).named(cause.label());
            Entry tube =
                    Entry.of("same-answer-tube", cause, "uniform").by(method).named(cause.label());
            all.add(box);
            all.add(box.named(cause.label() + "-wall"));
            all.add(box.named(cause.label() + "-outflow"));
            Direction.ALL.forEach(axis -> all.add(tube.along(axis)));
        }
        return all;
    }
}
