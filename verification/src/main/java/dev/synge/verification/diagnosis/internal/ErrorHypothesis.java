package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Problem;
import java.util.function.UnaryOperator;

/**
 * One way in which a code may have been set up, or its output written, differently from the case.
 *
 * @param text what it is, as words that follow "converge"
 * @param problem the problem that the code would then have solved
 * @param sampling what its values would stand for
 * @param timeFactor the time that it would have reached, over the one that it states
 * @param mend turns one of its cells into what the case means
 */
record ErrorHypothesis(String text, Problem problem, Sampling sampling, double timeFactor, UnaryOperator<Cell> mend) {
    /** The case as it is. */
    static ErrorHypothesis none(Problem problem, Sampling sampling) {
        return new ErrorHypothesis("", problem, sampling, 1, UnaryOperator.identity());
    }

    ErrorHypothesis in(Problem other, String words) {
        return new ErrorHypothesis(words, other, sampling, timeFactor, mend);
    }

    ErrorHypothesis mending(UnaryOperator<Cell> change, String words) {
        return new ErrorHypothesis(words, problem, sampling, timeFactor, change);
    }

    /** Returns a grid's sampled cells, as they would be without this mistake. */
    CellList apply(CellList cells) {
        return new CellList(
                cells.mesh(),
                timeFactor * cells.time(),
                cells.fields(),
                cells.precision(),
                cells.cells().stream().map(mend).toList());
    }
}
