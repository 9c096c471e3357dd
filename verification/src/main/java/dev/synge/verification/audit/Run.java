package dev.synge.verification.audit;

import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of a problem.
 *
 * @param label the name of its folder
 * @param way the command, if it is not the code's usual one
 * @param previous the label of the run that it resumes from
 */
record Run(String label, Shape shape, double time, Optional<Way> way, Optional<String> previous) {
    Run(String label, Shape shape, double time) {
        this(label, shape, time, Optional.empty(), Optional.empty());
    }

    /** Describes the run in words that can follow "the run" in a sentence. */
    String words() {
        return way.map(other -> other.isRestart() ? "that resumes" : "named \"" + other.name() + "\"")
                .orElse("on " + shape.label() + " cells");
    }

    /** Returns all the runs that a problem may need. */
    static List<Run> all(Entry entry, Problem problem, List<Way> ways) {
        List<Shape> shapes = problem.settings().studyShapes();
        Shape first = shapes.get(0);
        double time = problem.time();
        return switch (entry.method()) {
            case SERIES, INVARIANTS, OUTFLOW ->
                shapes.stream()
                        .map(shape -> new Run(shape.label(), shape, time))
                        .toList();
            case STEP ->
                List.of(new Run(first.label() + "-half", first, time / 2), new Run(first.label(), first, time));
            // The case file gives the shortest run of the coarse grid. On the fine grid, all times are halved.
            case TERMS ->
                IntStream.range(0, shapes.size())
                        .boxed()
                        .flatMap(k -> Stream.of(1, 2, 100)
                                .map(factor -> new Run(
                                        shapes.get(k).label() + "-" + factor, shapes.get(k), factor * time / (1 << k))))
                        .toList();
            case RESTART, SAME_ANSWER -> {
                List<Run> runs = new ArrayList<>(List.of(new Run("usual", first, time)));
                ways.forEach(way -> runs.add(
                        way.isRestart()
                                ? new Run("resumed", first, time, Optional.of(way), Optional.of("usual"))
                                : new Run("same-" + runs.size(), first, time, Optional.of(way), Optional.empty())));
                runs.add(new Run("usual-again", first, time));
                yield runs;
            }
        };
    }
}
