package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.mesh.Layout;
import dev.synge.verification.formats.internal.mesh.Site;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.internal.io.OpenFiles;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A snapshot whose cells are placed, and are read from its files whenever they are asked for. */
final class LoadedSnapshot implements Output {
    private static final long CELLS_WORTH_A_REPORT = 1 << 21;

    private final Snapshot snapshot;
    private final Request request;
    private final Set<String> notes = new LinkedHashSet<>();
    private final States states;
    private final int[] variables;
    private final OptionalDouble statedTime;
    private final Layout layout;
    private final Precision precision;
    private final int energySign;
    private final boolean hasCoordinates;
    private final String summary;
    private final boolean slice;

    private LoadedSnapshot(Snapshot snapshot, Request request) {
        this.snapshot = snapshot;
        this.request = request;
        Dump first = snapshot.first();
        states = new States(snapshot, request, first.gas().isPresent() ? first.gamma() : OptionalDouble.empty());
        List<Quantity> used = states.quantities();
        variables = used.stream().mapToInt(Quantity::ordinal).toArray();
        List<Layer> layers = snapshot.layers().stream()
                .map(dumps -> Layer.read(dumps, request))
                .toList();
        snapshot.dumps()
                .flatMap(dump -> StatedGeometry.checked(dump, request.geometry()).refusal().stream())
                .findFirst()
                .ifPresent(refusal -> {
                    throw new InputException(refusal);
                });
        statedTime = statedTime(layers);
        hasCoordinates = layers.get(0).cells() instanceof Cells.Blocks
                || snapshot.quantities().stream().anyMatch(Quantity::isCoordinate);
        Set<Direction> uneven = EnumSet.noneOf(Direction.class);
        GridAssembler assembler = new GridAssembler(
                new Site(
                        source(),
                        request.domain(),
                        request.geometry(),
                        request.stated(),
                        request.varying(),
                        request.moving(),
                        notes::add,
                        uneven::add),
                layers);
        layout = layout(assembler, first);
        // The faces of cells that have moved are not known, and so neither are their totals.
        slice = request.moving()
                || snapshot.dumps().anyMatch(Dump::isSlice)
                || (!uneven.isEmpty() && mesh().kind() == Mesh.Kind.REFINED);
        if (mesh().leafCells() >= CELLS_WORTH_A_REPORT) {
            request.progress().accept("opened " + DumpFinder.name(first.file()) + ", " + mesh().leafCells() + " cells");
        }
        requireNoField();
        Precision stored = Precisions.of(
                states.basis(), assembler.roundings(used::contains), assembler.roundings(Quantity::isCoordinate));
        int energy = Math.max(used.indexOf(Quantity.ENERGY), used.indexOf(Quantity.KINETIC));
        Sample sample = new Sample(
                layout,
                variables,
                energy,
                stored.relative() + (stored.absolute() > 0 ? 10 * stored.absolute() : 0),
                otherAxes());
        sample.onlyAxis().ifPresent(axis -> {
            throw new InputException(source() + " varies along " + axis.label() + " only, but the problem along "
                    + request.varying().iterator().next().label() + Site.advice(axis));
        });
        Map<Field, List<Rounding>> printed = new EnumMap<>(Field.class);
        states.unconverted().forEach((field, quantity) -> printed.put(field, assembler.roundings(quantity::equals)));
        precision = sample.areFloats() ? Precisions.floats(states.basis()) : Precisions.byField(stored, printed);
        energySign = sample.energySign() < 0 ? signOfNegativeEnergies() : 1;
        heedOptions(assembler.roundings(used::contains).stream().anyMatch(Rounding::isText));
        VariableUse use = new VariableUse(snapshot, used, statedTime.isPresent());
        summary = use.summary();
        notes.addAll(use.warnings());
        StatedGas.note(first, request.gas()).ifPresent(notes::add);
        first.note().ifPresent(notes::add);
    }

    static LoadedSnapshot of(Snapshot snapshot, Request request) {
        snapshot.layers().stream()
                .flatMap(layer -> VariableUse.unreadable(layer.get(0), snapshot.quantities()).stream())
                .findFirst()
                .ifPresent(complaint -> {
                    throw complaint;
                });
        return Reading.guarded(snapshot.first().file(), () -> new LoadedSnapshot(snapshot, request));
    }

    boolean hasCoordinates() {
        return hasCoordinates;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public Mesh mesh() {
        return layout.mesh();
    }

    @Override
    public double time() {
        return statedTime.orElse(request.time());
    }

    @Override
    public Set<Field> fields() {
        return states.fields();
    }

    @Override
    public int parts() {
        return layout.parts();
    }

    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        try {
            layout.read(part, block, variables, states.targets(block), () -> {
                states.convert(block, precision, energySign);
                sink.accept(block);
            });
        } finally {
            OpenFiles.close();
        }
    }

    @Override
    public Precision precision() {
        return precision;
    }

    @Override
    public String source() {
        return snapshot.source();
    }

    @Override
    public boolean statesTime() {
        return statedTime.isPresent();
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Optional<Boolean> fourVelocity() {
        return states.fourVelocity();
    }

    @Override
    public String variables() {
        return summary;
    }

    @Override
    public boolean isSlice() {
        return slice;
    }

    /** What the reader had to assume may be why the cells do not fit. */
    private static Layout layout(GridAssembler assembler, Dump first) {
        try {
            return assembler.layout();
        } catch (InputException e) {
            throw first.note()
                    .map(note -> new InputException(
                            e.getMessage() + ". " + note.replaceFirst("\\.$", ""),
                            Objects.requireNonNullElse(e.getCause(), e)))
                    .orElse(e);
        }
    }

    private int signOfNegativeEnergies() {
        boolean expected = snapshot.first().has(Dump.Trait.ENERGY_OF_EITHER_SIGN);
        notes.add(source() + " has negative energies"
                + (expected
                        ? ", and is read as a general-relativistic build writes them in flat space."
                        : ", which no gas has. If the code stores -E, change the sign."));
        return expected ? -1 : 1;
    }

    private OptionalDouble statedTime(List<Layer> layers) {
        List<Layer> timed =
                layers.stream().filter(layer -> layer.time().isPresent()).toList();
        if (timed.isEmpty()) {
            return OptionalDouble.empty();
        }
        double time = timed.get(0).time().getAsDouble();
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InputException(source() + " states the time " + time);
        }
        for (Layer layer : timed) {
            if (!Request.isSameTime(
                    time,
                    layer.time().getAsDouble(),
                    layer.timeError() + timed.get(0).timeError())) {
                throw new InputException(layer.first().file() + " is at another time than "
                        + timed.get(0).first().file() + "; is it left over from an earlier run?");
            }
        }
        return OptionalDouble.of(
                Request.isSameTime(time, request.time(), timed.get(0).timeError()) ? request.time() : time);
    }

    /** The axes along which the run may lie instead, if the problem varies along only one. */
    private Set<Direction> otherAxes() {
        return mesh().shape().axes().stream()
                .filter(axis ->
                        request.varying().size() == 1 && !request.varying().contains(axis))
                .collect(Collectors.toSet());
    }

    private void requireNoField() {
        int[] field = States.vector(Quantity.BX).stream()
                .filter(snapshot.quantities()::contains)
                .mapToInt(Quantity::ordinal)
                .toArray();
        CellBlock block = new CellBlock();
        double[][] values = new double[field.length][CellBlock.CAPACITY];
        for (int part = 0; field.length > 0 && part < layout.parts(); part++) {
            layout.read(part, block, field, values, () -> {
                for (double[] component : values) {
                    for (int k = 0; k < block.size(); k++) {
                        if (component[k] != 0) {
                            throw new InputException(block.place(k) + ": the magnetic field is not zero, but "
                                    + (float) component[k] + "; only hydrodynamics is graded");
                        }
                    }
                }
            });
        }
    }

    private void heedOptions(boolean text) {
        if (!request.columns().isEmpty() && !snapshot.first().has(Dump.Trait.COLUMNS_OBEYED)) {
            notApplied(text, "--columns does not apply to " + source() + ", which names its own variables");
        }
        if (request.fourVelocity().isPresent() && states.basis() == Precision.Basis.CONSERVED) {
            notApplied(text, "--velocity does not apply to " + source() + ", which holds momenta and no velocities");
        }
    }

    private void notApplied(boolean text, String message) {
        if (text) {
            throw new InputException(message);
        }
        notes.add(message + ".");
    }
}
