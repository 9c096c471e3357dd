package dev.synge.verification.check;

import dev.synge.verification.InputException;
import dev.synge.verification.diagnosis.internal.Diagnosis;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.formats.internal.Outputs;
import dev.synge.verification.formats.internal.Request;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.InterpolatedGrid;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Grades another code's output as a study grades ours.
 *
 * <pre>{@code
 * StudyResult result = Check.of(Problems.builtIn("marti-mueller-1")).run(List.of(Path.of("n100"), Path.of("n200")));
 * }</pre>
 */
public final class Check {
    private final Problem problem;
    private String name = "output";
    private Gate gate;
    private List<String> columns = List.of();
    private Optional<VelocityKind> velocity = Optional.empty();
    private boolean moving;
    private boolean diagnoses = true;
    private Sampling sampling = Sampling.POINTS;
    private Brief.Conservation conservation = Brief.Conservation.FILES;
    private Consumer<String> progress = message -> {};

    private Check(Problem problem) {
        this.problem = problem;
        gate = problem.settings().gate();
    }

    /** Begins the set-up. The problem's time stands for files that state none. */
    public static Check of(Problem problem) {
        return new Check(problem);
    }

    /** Sets the name of the series. */
    public Check name(String value) {
        name = value;
        return this;
    }

    /** Sets the gate, in place of the case file's. */
    public Check gate(Gate value) {
        gate = value;
        return this;
    }

    /** Names the columns of plain tables, in place of any header; {@code -} skips one. */
    public Check columns(List<String> value) {
        columns = List.copyOf(value);
        return this;
    }

    /** Says what the velocities are, whatever their columns are called. */
    public Check velocity(VelocityKind value) {
        velocity = Optional.of(value);
        return this;
    }

    /** Says that the cells may have drifted with the gas, past the ends of the domain too. Each is compared where it is. */
    public Check movingMesh(boolean value) {
        moving = value;
        return this;
    }

    /** Says what the values stand for; points by default. */
    public Check values(Sampling value) {
        sampling = value;
        return this;
    }

    /** Sets how closely the totals must be held, for a code whose initial data are known to be the case's own. */
    public Check conservation(Brief.Conservation value) {
        conservation = value;
        return this;
    }

    /** Sets whether notes name the likely causes of errors. They do by default, and finding them takes time. */
    public Check diagnose(boolean value) {
        diagnoses = value;
        return this;
    }

    /** Sets who is told, in a few words, how far long work has come. Several threads may call it. */
    public Check progress(Consumer<String> value) {
        progress = value;
        return this;
    }

    /**
     * Reads files and folders, in any order, and measures the errors.
     *
     * @throws InputException with the file and line, if they cannot be graded as they are
     */
    public StudyResult run(List<Path> paths) {
        Outputs read = Outputs.read(
                paths,
                new Request(
                        problem.domain().box(),
                        problem.domain().geometry(),
                        Set.copyOf(problem.domain().statedAxes()),
                        problem.varyingAxes(),
                        problem.time(),
                        problem.gas(),
                        columns,
                        velocity.map(kind -> kind == VelocityKind.FOUR),
                        moving,
                        progress));
        Set<String> notes = new LinkedHashSet<>(read.notes());
        List<Output> outputs = read.outputs();
        Problem latest = problem.withTime(
                outputs.stream().mapToDouble(CellSource::time).max().orElseThrow());
        Reference reference = latest.reference(sampling);
        if (!reference.exact() && (outputs.size() < 2 || outputs.stream().anyMatch(output -> !(output.time() > 0)))) {
            throw new InputException(problem.name() + " has no exact solution ("
                    + latest.whyNotExact().orElse("") + "), so it needs several grids, all at one time");
        }
        List<GridResult> grids = new ArrayList<>();
        for (int k = 0; k < outputs.size(); k++) {
            Measurement measurement = reference.exact() || k + 1 == outputs.size()
                    ? Measurer.measure(outputs.get(k), reference)
                    : Measurer.measure(outputs.get(k), reference, InterpolatedGrid.of(outputs.get(k + 1)));
            requireWholeVelocity(outputs.get(k), measurement);
            grids.add(GridResult.of(
                    measurement, Optional.empty(), Optional.of(outputs.get(k).source())));
            notes.add(outputs.get(k).variables());
            notes.addAll(outputs.get(k).notes());
            if (measurement.time() != problem.time()) {
                notes.add(outputs.get(k).source() + " is at t = " + (float) measurement.time()
                        + ", not at the problem's " + problem.time()
                        + (reference.exact() ? "; it is compared with the solution at its own time." : "."));
            }
        }
        if (outputs.stream().anyMatch(output -> !output.statesTime())) {
            notes.add("Files that state no time are taken to be at t = " + problem.time() + "; --time gives another.");
        }
        Gate applied = gateFor(outputs, notes);
        Brief known = latest.brief(conservation);
        Brief brief = new Brief(problem.time(), known.varying(), known.features(), conservation);
        Series series = reference.exact()
                ? new Series(name, grids, applied, List.of(), brief)
                : Series.comparing(name, grids, applied, brief);
        notes.addAll(latest.notes());
        notes.addAll(series.judgement().notes());
        if (diagnoses) {
            progress.accept("looking for causes");
            notes.addAll(Diagnosis.notes(
                    latest,
                    sampling,
                    series.convergence(),
                    applied.limits(),
                    brief,
                    outputs.get(outputs.size() - 1).fourVelocity()));
        }
        return new StudyResult(problem, List.of(series), List.copyOf(notes));
    }

    /** No limit on the totals can hold for a line or a slice through a larger mesh. */
    private Gate gateFor(List<Output> outputs, Set<String> notes) {
        if (moving || outputs.stream().noneMatch(Output::isSlice)) {
            return gate;
        }
        notes.add(
                "The files hold a line or a slice through a larger mesh, and gas may pass to the other rows. So their totals are not judged, even with --max-imbalance; give the whole mesh for that.");
        List<Criterion> others = gate.further().stream()
                .filter(criterion -> criterion.measure() != Criterion.Measure.MAX_IMBALANCE)
                .toList();
        return new Gate(
                gate.minOrder(),
                gate.minFinestOrder(),
                gate.maxError(),
                others,
                gate.designOrder(),
                gate.calibration());
    }

    /** The Lorentz factor needs every component of a four-velocity or a momentum that is not zero. */
    private void requireWholeVelocity(Output output, Measurement measurement) {
        boolean momenta = output.precision().basis() == Precision.Basis.CONSERVED;
        if (measurement.errors().isEmpty() || !(momenta || output.fourVelocity().orElse(false))) {
            return;
        }
        for (Direction axis : Direction.ALL) {
            boolean onlyTheMeshHasIt = measurement.mesh().shape().axes().contains(axis)
                    && !problem.domain().axes().contains(axis);
            if (measurement.error(Field.velocity(axis)).isEmpty()
                    && !(onlyTheMeshHasIt && problem.whyNotExact().isPresent())) {
                throw new InputException(output.source() + " has no " + (momenta ? "momentum" : "four-velocity")
                        + " along " + axis.label()
                        + ", but the gas moves that way, so its Lorentz factor is not known; write every component");
            }
        }
    }
}
