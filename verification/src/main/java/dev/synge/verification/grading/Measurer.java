package dev.synge.verification.grading;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.TabulatedGas;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures a grid in one pass over its cells, on all cores, in memory that does not grow with it. */
public final class Measurer {
    /** Parts are dealt into this many runs, whatever the machine, so that no result depends on its cores. */
    private static final int MOST_RUNS = 16;

    private final CellSource source;
    private final Mesh mesh;
    private final Optional<Reference> reference;
    private final Optional<ExactField> finer;
    private final Optional<TabulatedGas> gas;
    private final Optional<BoundaryFluxes> boundaries;
    private final EvidenceAccumulator.Plan plan;

    private Measurer(CellSource source, Optional<Reference> reference, Optional<ExactField> finer) {
        this.source = source;
        this.reference = reference;
        this.finer = finer;
        mesh = source.mesh();
        gas = reference.map(known -> new TabulatedGas(known.gas()));
        boolean whole = !(source instanceof CellList list) || list.cells().size() == mesh.leafCells();
        boundaries = reference
                .filter(known -> whole && !source.isSlice())
                .flatMap(known -> BoundaryFluxes.of(known, mesh, source.time()));
        boolean exact = reference.filter(Reference::exact).isPresent();
        plan = EvidenceAccumulator.Plan.of(
                mesh,
                exact || finer.isPresent(),
                whole,
                axis -> !exact || reference.orElseThrow().flow().variesAlong(axis));
    }

    /** Measures a grid against all that is known of its flow. Without an exact solution it has no errors. */
    public static Measurement measure(CellSource source, Reference reference) {
        return new Measurer(source, Optional.of(reference), Optional.empty()).run();
    }

    /** Measures a grid of a flow without an exact solution, taking its errors against a finer grid's values. */
    public static Measurement measure(CellSource source, Reference reference, ExactField finer) {
        return new Measurer(source, Optional.of(reference), Optional.of(finer)).run();
    }

    /** Measures only the errors, against the values of a solution at the cell centres. */
    public static Measurement measure(CellSource source, ExactField solution) {
        return new Measurer(source, Optional.empty(), Optional.of(solution)).run();
    }

    /** Measures only what needs nothing to compare with. */
    public static Measurement measure(CellSource source) {
        return new Measurer(source, Optional.empty(), Optional.empty()).run();
    }

    private Measurement run() {
        int parts = source.parts();
        int runs = Math.min(parts, MOST_RUNS);
        // A source of one part may be tied to its caller's thread, as MPI is.
        List<Run> done = (runs > 1 ? IntStream.range(0, runs).parallel() : IntStream.of(0))
                .mapToObj(run ->
                        new Run().read((int) ((long) parts * run / runs), (int) ((long) parts * (run + 1) / runs)))
                .toList();
        // Thrown from here, a failure is the first in the files' order, and is not wrapped for another thread.
        for (Run run : done) {
            if (run.failure != null) {
                throw run.failure;
            }
        }
        done.stream().skip(1).forEach(done.get(0)::join);
        return done.get(0).result();
    }

    /** The accumulators of some consecutive parts. */
    private final class Run {
        private final DefectAccumulator defects =
                new DefectAccumulator(mesh, reference.map(Reference::exact).orElse(finer.isPresent()));
        private final ErrorAccumulator errors = new ErrorAccumulator(mesh.kind() == Mesh.Kind.REFINED);
        private final EvidenceAccumulator evidence = new EvidenceAccumulator(plan);
        private final Optional<MotionAccumulator> motion = reference.map(known -> new MotionAccumulator());
        private final Optional<TotalsAccumulator> totals =
                boundaries.map(sides -> new TotalsAccumulator(reference.orElseThrow(), gas.orElseThrow(), mesh, sides));
        private final Optional<SymmetryAccumulator> symmetry = reference
                .filter(known -> !known.anchors().symmetries().isEmpty())
                .map(known -> new SymmetryAccumulator(mesh));
        private final Optional<FarFieldAccumulator> farField = reference
                .flatMap(known -> known.anchors().farField())
                .map(known -> new FarFieldAccumulator(known, source.time()));
        private final Optional<MeanAccumulator> means =
                reference.filter(Reference::exact).isPresent() ? Optional.empty() : Optional.of(new MeanAccumulator());
        private @Nullable RuntimeException failure;

        Run read(int firstPart, int endPart) {
            Comparison block = new Comparison(mesh.geometry(), reference, source.time());
            Optional<FlowSampler> expected = finer.map(values -> new FlowSampler(values, source.time(), mesh))
                    .or(() -> reference.filter(Reference::exact).map(known -> sampler(known, source.time())));
            Optional<FlowSampler> start = reference.map(known -> sampler(known, 0));
            List<Accumulator<?>> accumulators = Stream.<Optional<? extends Accumulator<?>>>of(
                            Optional.of(defects),
                            expected.map(known -> errors),
                            Optional.of(evidence),
                            motion,
                            totals,
                            symmetry,
                            farField,
                            means)
                    .<Accumulator<?>>flatMap(Optional::stream)
                    .toList();
            try {
                for (int part = firstPart; part < endPart; part++) {
                    source.read(part, block.cells, cells -> {
                        block.findVolumes();
                        expected.ifPresent(sampler -> sampler.fill(block, block.expected));
                        start.ifPresent(sampler -> sampler.fill(block, block.start));
                        accumulators.forEach(accumulator -> accumulator.add(block));
                    });
                }
            } catch (RuntimeException e) {
                failure = e;
            }
            return this;
        }

        private FlowSampler sampler(Reference known, double time) {
            return new FlowSampler(known.flow(), time, mesh, known.sampling(), gas.orElseThrow());
        }

        void join(Run other) {
            defects.join(other.defects);
            errors.join(other.errors);
            evidence.join(other.evidence);
            means.ifPresent(own -> own.join(other.means.orElseThrow()));
            motion.ifPresent(own -> own.join(other.motion.orElseThrow()));
            totals.ifPresent(own -> own.join(other.totals.orElseThrow()));
            symmetry.ifPresent(own -> own.join(other.symmetry.orElseThrow()));
            farField.ifPresent(own -> own.join(other.farField.orElseThrow()));
        }

        /** Without an exact solution, a velocity stays zero if it starts so and the mesh has no axis along it. */
        private boolean isZero(Field velocity) {
            return reference.map(Reference::exact).orElse(true)
                    ? errors.isZero(velocity)
                    : mesh.shape().axes().stream().map(Field::velocity).noneMatch(velocity::equals)
                            && motion.filter(own -> own.isUnchanged(velocity)).isPresent();
        }

        Measurement result() {
            Evidence kept = evidence.evidence(source, errors.levels());
            NoiseFloor noise = new NoiseFloor(evidence.expected, mesh, source.precision());
            Set<Field> present = source.fields();
            // A code need not write a velocity across the line that is zero throughout.
            Set<Field> known = Field.ALL.stream()
                    .filter(field -> present.contains(field)
                            || (field.isVelocity() && field != Field.velocity(kept.axis()) && isZero(field)))
                    .collect(Collectors.toSet());
            boolean complete = known.containsAll(Field.ALL);
            List<Finding> faults = defects.findings();
            return new Measurement(
                    errors.errors(known, noise),
                    faults,
                    totals.filter(own -> faults.isEmpty() && complete)
                            .map(own -> own.balance(source.time(), noise.ofTotals())),
                    motion.map(own -> own.motion(reference.orElseThrow(), kept.sample(), noise)),
                    symmetry.map(own -> own.asymmetry(
                                    reference.orElseThrow().anchors().symmetries()))
                            .orElse(Map.of()),
                    farField.map(own -> own.errors.errors(present, noise)).orElse(Map.of()),
                    means.map(MeanAccumulator::means),
                    kept);
        }
    }
}
