package dev.synge.verification.audit;

import static dev.synge.verification.audit.Cause.ACCURACY;
import static dev.synge.verification.audit.Cause.CONSERVATION;
import static dev.synge.verification.audit.Cause.CRASH;
import static dev.synge.verification.audit.Cause.END_TIME;
import static dev.synge.verification.audit.Cause.FLUX;
import static dev.synge.verification.audit.Cause.GAS;
import static dev.synge.verification.audit.Cause.GEOMETRY;
import static dev.synge.verification.audit.Cause.OUTFLOW;
import static dev.synge.verification.audit.Cause.OUTPUT;
import static dev.synge.verification.audit.Cause.PERIODIC;
import static dev.synge.verification.audit.Cause.RANGE;
import static dev.synge.verification.audit.Cause.SAME_ANSWER;
import static dev.synge.verification.audit.Cause.SIGNAL_SPEED;
import static dev.synge.verification.audit.Cause.TANGENTIAL;
import static dev.synge.verification.audit.Cause.Y_DIRECTION;
import static dev.synge.verification.audit.Cause.Z_DIRECTION;
import static dev.synge.verification.grading.Reason.ASYMMETRIC;
import static dev.synge.verification.grading.Reason.CRASHED;
import static dev.synge.verification.grading.Reason.LOW_ORDER;
import static dev.synge.verification.grading.Reason.MISSING_VARIABLE;
import static dev.synge.verification.grading.Reason.NEGATIVE;
import static dev.synge.verification.grading.Reason.NOISE;
import static dev.synge.verification.grading.Reason.NOT_FINITE;
import static dev.synge.verification.grading.Reason.NOT_MOVED;
import static dev.synge.verification.grading.Reason.NOT_REPEATABLE;
import static dev.synge.verification.grading.Reason.ON_NODES;
import static dev.synge.verification.grading.Reason.TOO_SLOW;
import static dev.synge.verification.grading.Reason.UNREADABLE;
import static dev.synge.verification.grading.Reason.WRONG_GAS;
import static dev.synge.verification.grading.Reason.WRONG_GRID;
import static dev.synge.verification.grading.Reason.WRONG_STATE;
import static dev.synge.verification.grading.Reason.WRONG_TERM;
import static dev.synge.verification.grading.Reason.WRONG_TIME;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.IdealGas;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a failure points to. Each row has the problems that it is about, the way in which they failed, a condition on the
 * other results, and the part. The first row that fits gives the suspect, and names any part to try next.
 */
@SuppressWarnings("UnnecessaryLambda") // The conditions are values, which the rows combine.
final class SuspectTable {
    private static final Predicate<Failure> ANY = failure -> true;
    private static final Predicate<Failure> DIED = failure -> Failure.died(failure.result());
    private static final Predicate<Failure> UNBALANCED = failure -> failure.misses(Subject.IMBALANCE);
    private static final Predicate<Failure> OTHER_RUNS =
            failure -> failure.entry().comparesRuns();
    private static final Predicate<Failure> MIRRORS = failure -> failure.entry().isMirror();
    private static final Predicate<Failure> ALONG_Y = along(Direction.Y);
    private static final Predicate<Failure> ALONG_Z = along(Direction.Z);
    private static final Predicate<Failure> TERMS = failure -> failure.entry().method() == Entry.Method.TERMS;
    private static final Predicate<Failure> STEPS = failure -> failure.entry().method() == Entry.Method.STEP;
    private static final Predicate<Failure> BOX_DRIFTS =
            failure -> failure.other("sound").filter(Failure::drifts).isPresent();
    private static final Predicate<Failure> BOX_HOLDS = failure -> failure.other("sound")
            .filter(box -> Imbalances.areKnown(box) && !Failure.drifts(box))
            .isPresent();
    private static final Predicate<Failure> HAS_OUTFLOW =
            failure -> failure.claims().boundaries().contains(Side.Kind.OUTFLOW);
    private static final Predicate<Failure> SMOOTH = on("sound", "pulse");
    private static final String ONE_SIDED =
            "Left and right are not treated alike. If the scheme is one-sided by design, as MacCormack's is, set symmetric = false in the code file.";

    private static final List<Row> ROWS = List.of(
            // The run itself, and keys that the code file lacks.
            row(ANY, because(TOO_SLOW), ANY, CRASH)
                    .says(failure -> "The program is too slow for its time limit. " + failure.seen()
                            + " Raise timeout in the code file, or use --quick or fewer --jobs.")
                    .alone(),
            row(OTHER_RUNS, because(NOT_REPEATABLE), ANY, SAME_ANSWER)
                    .adds("Look for values that are never set, races between threads, and random numbers.")
                    .alone(),
            row(OTHER_RUNS, because(CRASHED, UNREADABLE, NOT_FINITE, NEGATIVE), ANY, CRASH),
            row(OTHER_RUNS, ANY, ANY, null),
            row(ANY, DIED, failure -> failure.all().values().stream().allMatch(Failure::died), CRASH)
                    .adds(
                            "Every run crashes. If the program starts at all, it may fail to convert between primitive and conserved variables."),
            row(ANY, because(ON_NODES), ANY, OUTPUT)
                    .adds("If the values do lie on the nodes, set mesh = \"nodes\" in the code file."),
            row(ANY, because(UNREADABLE), ANY, OUTPUT, CRASH),
            row(ANY, because(MISSING_VARIABLE, WRONG_GRID, WRONG_STATE), ANY, OUTPUT),
            row(ANY, failure -> failure.misses(Subject.TIME) && !Failure.died(failure.result()), ANY, END_TIME)
                    .adds(Imbalances.OVERSHOOTS),
            row(
                            failure -> failure.entry().geometry().isCurved(),
                            because(CRASHED),
                            failure -> died(failure.entry().geometry().label() + "-terms")
                                    .test(failure),
                            CRASH,
                            GEOMETRY)
                    .adds(
                            "Even a run that is far shorter than a step crashes, so the program may not accept this grid."),

            // A measured term is the strongest evidence.
            row(
                    TERMS,
                    because(WRONG_TIME, WRONG_GAS),
                    failure -> failure.entry().geometry().isCurved() && failure.passed("terms"),
                    GEOMETRY),
            row(TERMS, because(NOISE), ANY, CONSERVATION),
            row(TERMS, because(WRONG_GAS), ANY, GAS),
            row(TERMS, because(WRONG_TIME), ANY, END_TIME).adds("A wrong cell width has the same effect."),
            row(
                            TERMS,
                            because(WRONG_TERM),
                            failure -> failure.wrongTerms().get(0).geometry().isCurved(),
                            GEOMETRY)
                    .says(Failure::termsSeen),
            row(TERMS, because(WRONG_TERM), passed("tube").and(failed("shear", "shear-wave")), TANGENTIAL, FLUX)
                    .says(Failure::termsSeen),
            row(
                            TERMS,
                            because(WRONG_TERM),
                            failure -> failure.allTermsAlong(Direction.Y) && !failure.failed("tube"),
                            Y_DIRECTION,
                            FLUX)
                    .says(Failure::termsSeen),
            row(
                            TERMS,
                            because(WRONG_TERM),
                            failure -> failure.allTermsAlong(Direction.Z) && !failure.failed("tube"),
                            Z_DIRECTION,
                            FLUX)
                    .says(Failure::termsSeen),
            row(TERMS, because(WRONG_TERM), ANY, FLUX).says(Failure::termsSeen),

            // No flux changes uniform gas.
            row(on("uniform"), DIED, survived("uniform-shear"), TANGENTIAL, CRASH)
                    .adds("It does not crash if all components of the velocity are non-zero."),
            row(on("uniform"), DIED, ANY, GAS, CRASH)
                    .adds(
                            "The program does run on other data, and no flux changes uniform gas. So the recovery of the primitive variables probably fails."),
            row(on("uniform-shear"), ANY, HAS_OUTFLOW, OUTFLOW, TANGENTIAL).when(UniformGas::notUniform),
            row(on("uniform-shear"), ANY, ANY, PERIODIC, TANGENTIAL).when(UniformGas::notUniform),
            row(on("uniform-shear"), ANY, ANY, TANGENTIAL).when(UniformGas::shearedState),
            row(on("uniform"), ANY, HAS_OUTFLOW, OUTFLOW).when(UniformGas::notUniform),
            row(on("uniform"), ANY, ANY, PERIODIC).when(UniformGas::notUniform),
            row(on("uniform"), ANY, ANY, CONSERVATION, GAS).when(UniformGas::slightlyOff),
            row(on("uniform", "uniform-shear"), ANY, ANY, OUTPUT).when(UniformGas::oneVariable),
            row(on("uniform"), ANY, ANY, GAS, OUTPUT)
                    .adds(
                            "So the recovery of the primitive variables is not the inverse of the conversion to conserved densities."),

            // The plain shock tube, whose totals give three equations for the cause.
            row(
                            on("tube"),
                            DIED,
                            failure -> failure.other("sound")
                                    .filter(wave -> wave.failed()
                                            && !Failure.died(wave)
                                            && wave.order() > Threshold.STALLED.value())
                                    .isPresent(),
                            ACCURACY,
                            SIGNAL_SPEED)
                    .adds("On a smooth wave the code does not crash, but converges too slowly."),
            row(on("tube"), DIED, passed("terms"), SIGNAL_SPEED, ACCURACY)
                    .adds("The terms of the equations are right, so the scheme is unstable."),
            row(on("tube"), DIED, passed("uniform").and(died("step")), GAS, FLUX)
                    .adds(
                            "Even a run that is far shorter than a step crashes. So the recovery of the primitive variables fails once a state changes, or the flux is not finite."),
            row(on("tube"), DIED, ANY, CRASH),
            row(
                            on("tube"),
                            because(NOT_MOVED),
                            failure -> failure.other("step")
                                    .filter(step -> step.missedFor(NOT_MOVED).isEmpty())
                                    .isPresent(),
                            END_TIME,
                            CONSERVATION)
                    .adds("The cells do change, but far too slowly, as with a wrong ratio of time step to cell width."),
            row(on("tube", "sound", "pulse"), because(NOT_MOVED), ANY, OUTPUT, END_TIME),
            row(on("tube"), ANY, ANY, END_TIME).when(failure -> failure.totals().flatMap(Imbalances::endTime)),
            row(on("tube"), ANY, ANY, OUTPUT).when(failure -> failure.totals().flatMap(Imbalances::shift)),
            row(on("tube"), ANY, ANY, GAS).when(failure -> failure.totals().flatMap(Imbalances::otherGas)),
            row(on("tube"), UNBALANCED, BOX_DRIFTS, GAS, CONSERVATION)
                    .when(failure -> failure.totals().flatMap(Imbalances::wrongEnthalpy)),
            row(
                            on("tube"),
                            UNBALANCED,
                            BOX_HOLDS.and(failure -> failure.totals()
                                    .filter(Imbalances::isSteady)
                                    .isPresent()),
                            FLUX,
                            CONSERVATION)
                    .adds(
                            "In a periodic box the totals are conserved, so the update is conservative, and the flux itself is wrong."),
            row(on("tube"), UNBALANCED, BOX_HOLDS.and(passed("sound")), OUTFLOW, CONSERVATION)
                    .adds(
                            "In a periodic box the totals are conserved, so something is lost at a jump or at the outflow boundaries."),
            row(on("tube"), UNBALANCED, ANY, CONSERVATION),
            row(on("tube"), ANY, passed("sound"), SIGNAL_SPEED, ACCURACY)
                    .adds("The totals and a smooth wave are right, so the fault shows only at jumps."),
            row(on("tube"), ANY, ANY, ACCURACY, SIGNAL_SPEED),

            // Smooth waves.
            row(
                            on("sound"),
                            ANY,
                            failure -> failure.other("seam")
                                    .flatMap(seam -> seam.missedFor(ASYMMETRIC))
                                    .isPresent(),
                            PERIODIC)
                    .adds("Its error depends on where the periodic ends cut it, as the problem seam shows."),
            row(on("sound"), DIED, ANY, PERIODIC, CRASH),
            row(on("sound"), UNBALANCED, ANY, PERIODIC, CONSERVATION)
                    .adds("No flux, however wrong, changes the totals of a periodic box."),
            row(
                            SMOOTH,
                            ANY,
                            passed("sound-cold")
                                    .and(failure -> failure.other("sound-hot")
                                            .filter(hot -> hot.failed() && !(hot.order() > Threshold.STALLED.value()))
                                            .isPresent()),
                            SIGNAL_SPEED,
                            ACCURACY)
                    .adds(
                            "The same wave passes in cold gas, and does not converge in hot gas, as when the speed of sound is underestimated."),
            row(SMOOTH, ANY, ANY, ACCURACY, SIGNAL_SPEED),
            row(on("sound-mirror"), failure -> failure.misses(Subject.ORDER), ANY, ACCURACY, SIGNAL_SPEED)
                    .adds("So the states on the two sides of a face are not equally accurate."),
            row(
                    on("sound-cold", "sound-hot", "shear-wave"),
                    UNBALANCED,
                    failure -> !failure.misses(Subject.ORDER),
                    CONSERVATION,
                    RANGE),
            row(
                            on("sound-cold", "sound-hot"),
                            ANY,
                            passed("terms").and(failure -> failure.claims().gas() instanceof IdealGas),
                            SIGNAL_SPEED,
                            GAS)
                    .adds("The measured terms are right, so the equation of state is probably not the cause."),
            row(on("sound-cold", "sound-hot"), ANY, ANY, GAS, SIGNAL_SPEED, RANGE),

            // Slopes vanish at a jump, so a short step from one shows the Riemann solver alone.
            row(
                            MIRRORS.and(on("wall-mirror").negate()),
                            because(ASYMMETRIC),
                            failed("step-mirror").or(STEPS),
                            SIGNAL_SPEED,
                            ACCURACY,
                            FLUX)
                    .adds(
                            "Even the first change beside a jump differs from its mirror image. A limiter that depends on the sign can do that too. "
                                    + ONE_SIDED),
            row(on("sonic-mirror"), because(ASYMMETRIC), passed("sound-mirror"), FLUX, ACCURACY)
                    .adds("Only supersonic flow shows it. " + ONE_SIDED),
            row(MIRRORS.and(on("wall-mirror").negate()), because(ASYMMETRIC), ANY, ACCURACY, SIGNAL_SPEED)
                    .adds(ONE_SIDED),
            row(on("sonic", "sonic-mirror"), ANY, ANY, FLUX, SIGNAL_SPEED)
                    .adds("It is the first problem with flow that is faster than sound."),
            row(STEPS.and(ALONG_Y), because(ASYMMETRIC), ANY, Y_DIRECTION, SIGNAL_SPEED)
                    .adds("This problem tests only the Riemann solver: its signal speeds and its branches."),
            row(STEPS.and(ALONG_Z), because(ASYMMETRIC), ANY, Z_DIRECTION, SIGNAL_SPEED)
                    .adds("This problem tests only the Riemann solver: its signal speeds and its branches."),

            // Further axes.
            row(
                            on("tube-x", "tube-y", "tube-z"),
                            DIED.or(UNBALANCED),
                            passed("sound-y").and(failed("sound-x", "sound-z").negate()),
                            OUTFLOW,
                            Y_DIRECTION)
                    .adds("A periodic wave passes along each axis, so the sweeps are right."),
            row(on("tube-x"), because(LOW_ORDER), failure -> !Failure.drifts(failure.result()), OUTPUT, Y_DIRECTION)
                    .adds(
                            "The totals are right, but the profile is wrong. Check the order in which cells are read and written: x must vary fastest."),
            row(
                    along(Direction.X),
                    ANY,
                    failure -> failure.entry().cause() == Y_DIRECTION
                            && failure.claims().dimensions() == 3,
                    Y_DIRECTION,
                    Z_DIRECTION),
            row(on("sound-y", "wall-y"), ANY, failed("sound-y").and(failed("wall-y")), Y_DIRECTION)
                    .adds("Two kinds of boundary fail along y."),
            row(on("sound-z", "wall-z"), ANY, failed("sound-z").and(failed("wall-z")), Z_DIRECTION)
                    .adds("Two kinds of boundary fail along z."),
            row(on("sound-y"), UNBALANCED.negate(), ANY, Y_DIRECTION, PERIODIC),
            row(on("sound-z"), UNBALANCED.negate(), ANY, Z_DIRECTION, PERIODIC),
            row(on("vortex", "oblique"), UNBALANCED, ANY, null, PERIODIC)
                    .adds(
                            "Flow along each single axis is right, so suspect the terms that couple the axes, and the corner cells."),
            row(on("vortex", "oblique"), ANY, ANY, null, ACCURACY)
                    .adds(
                            "Flow along each single axis is right, so suspect the terms that couple the axes, and the corner cells."),

            // Any other problem points to what it adds to its controls.
            row(ALONG_Y, ANY, ANY, null, Y_DIRECTION),
            row(ALONG_Z, ANY, ANY, null, Z_DIRECTION),
            row(ANY, DIED, ANY, null, CRASH),
            row(ANY, ANY, ANY, null));

    private SuspectTable() {}

    /**
     * One row.
     *
     * @param cause null for the part that the problem adds to its controls
     * @param evidence what was seen; the row fits only if there is any
     * @param points whether the text goes on to say where to look
     */
    private record Row(
            Predicate<Failure> fits,
            @Nullable Cause cause,
            List<Cause> next,
            Function<Failure, Optional<String>> evidence,
            boolean points) {
        Row when(Function<Failure, Optional<String>> other) {
            return new Row(fits, cause, next, other, points);
        }

        Row says(Function<Failure, String> text) {
            return when(text.andThen(Optional::of));
        }

        Row adds(String text) {
            return says(failure -> failure.seen() + " " + text);
        }

        Row alone() {
            return new Row(fits, cause, next, evidence, false);
        }

        Stream<List<Suspect>> suspects(Failure failure) {
            Cause first = cause == null ? failure.entry().cause() : cause;
            String name = failure.result().name();
            return evidence.apply(failure).stream()
                    .map(text -> Stream.concat(
                                    Stream.of(new Suspect(
                                            first, name, text + (points ? " Look at " + first.place() + "." : ""))),
                                    next.stream()
                                            .filter(other -> other != first)
                                            .map(other -> new Suspect(
                                                    other,
                                                    name,
                                                    "This could also explain why the problem " + name
                                                            + " fails. Look at " + other.place() + ".")))
                            .toList());
        }
    }

    /** Returns the suspects of one failure, the likeliest first. */
    static List<Suspect> explain(Failure failure) {
        return ROWS.stream()
                .filter(row -> row.fits().test(failure))
                .flatMap(row -> row.suspects(failure))
                .findFirst()
                .orElseThrow();
    }

    private static Row row(
            Predicate<Failure> problems,
            Predicate<Failure> reasons,
            Predicate<Failure> controls,
            @Nullable Cause cause,
            Cause... next) {
        return new Row(
                problems.and(reasons).and(controls),
                cause,
                List.of(next),
                failure -> Optional.of(failure.seen()),
                true);
    }

    private static Predicate<Failure> on(String... problems) {
        return failure -> List.of(problems).contains(failure.result().name());
    }

    private static Predicate<Failure> along(Direction axis) {
        return failure -> failure.entry().axis().equals(Optional.of(axis));
    }

    private static Predicate<Failure> because(Reason... reasons) {
        return failure -> failure.isFor(reasons);
    }

    private static Predicate<Failure> passed(String problem) {
        return failure -> failure.passed(problem);
    }

    private static Predicate<Failure> died(String problem) {
        return failure -> failure.other(problem).filter(Failure::died).isPresent();
    }

    private static Predicate<Failure> survived(String problem) {
        return failure ->
                failure.other(problem).filter(result -> !Failure.died(result)).isPresent();
    }

    private static Predicate<Failure> failed(String... anyOf) {
        return failure -> Stream.of(anyOf).anyMatch(failure::failed);
    }
}
