package dev.synge.verification.study;

import dev.synge.verification.problem.Problem;
import java.util.List;

/**
 * What a study found. The command line, the gates and the reports all read this.
 *
 * @param problem the problem
 * @param series one for each scheme or code
 * @param notes what the reader should know to trust or to explain the result
 * @param yardsticks series that are shown beside the others, and are not judged
 */
public record StudyResult(Problem problem, List<Series> series, List<String> notes, List<Series> yardsticks) {
    /** Copies the lists. */
    public StudyResult {
        series = List.copyOf(series);
        notes = List.copyOf(notes);
        yardsticks = List.copyOf(yardsticks);
    }

    /** Creates a result without yardsticks. */
    public StudyResult(Problem problem, List<Series> series, List<String> notes) {
        this(problem, series, notes, List.of());
    }

    /** Returns the series of several results for one problem as one result. A note that not all share gets its series' name. */
    public static StudyResult combining(List<StudyResult> results) {
        List<String> notes = results.stream()
                .flatMap(result -> result.notes.stream()
                        .map(note -> results.stream().allMatch(other -> other.notes.contains(note))
                                ? note
                                : result.series.get(0).name() + ": " + note))
                .distinct()
                .toList();
        return new StudyResult(
                results.get(0).problem,
                results.stream().flatMap(result -> result.series.stream()).toList(),
                notes);
    }

    /** Returns whether there is a series, and every one has a PASS. */
    public boolean passed() {
        return !series.isEmpty() && series.stream().allMatch(Series::passed);
    }
}
