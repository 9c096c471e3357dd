package dev.synge.verification.study;

import dev.synge.verification.problem.Problem;
import java.util.List;

/**
 * What a study found. The command line, the gates and the reports all read this.
 *
 * @param problem the problem
 * @param series one for each scheme or code
 * @param notes what the reader should know to trust or to explain the result
 */
public record StudyResult(Problem problem, List<Series> series, List<String> notes) {
    /** Copies the lists. */
    public StudyResult {
        series = List.copyOf(series);
        notes = List.copyOf(notes);
    }

    /** Returns whether every series met its gate. */
    public boolean passed() {
        return series.stream().allMatch(Series::passed);
    }
}
