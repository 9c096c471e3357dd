package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.mesh.Layout;
import dev.synge.verification.formats.internal.mesh.Site;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.internal.io.OpenFiles;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A snapshot whose cells are placed, and are read from its files whenever they are asked for. */
final class LoadedSnapshot implements Output {
    /** Indices, and what codes commonly derive from the variables that are judged. */
    private static final Pattern HARMLESS = Pattern.compile(
            "|skip|[ijkn]|i[xyz]|id|gid|idx|index|cell|row|unnamed\\d*|it|iter|iteration|step|cycle|patch|block|level|component");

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

    private LoadedSnapshot(Snapshot snapshot, Request request) {
        this.snapshot = snapshot;
        this.request = request;
        Dump first = snapshot.first();
        states = new States(
                source(),
                snapshot.quantities(),
                request,
                first.gas().isPresent() ? first.gamma() : OptionalDouble.empty());
        List<Quantity> used = states.quantities();
        variables = used.stream().mapToInt(Quantity::ordinal).toArray();
        List<Layer> layers = snapshot.layers().stream()
                .map(dumps -> Layer.read(dumps, request))
                .toList();
        statedTime = statedTime(layers);
        hasCoordinates = layers.get(0).cells() instanceof Cells.Blocks
                || snapshot.quantities().stream().anyMatch(Quantity::isCoordinate);
        GridAssembler assembler = new GridAssembler(
                new Site(source(), request.domain(), request.stated(), request.varying(), notes::add), layers);
        layout = assembler.layout();
        if (mesh().leafCells() >= CELLS_WORTH_A_REPORT) {
            request.progress().accept("opened " + DumpFinder.name(first.file()) + ", " + mesh().leafCells() + " cells");
        }
        requireNoField();
        Precision stored = Precisions.of(
                states.basis(), assembler.roundings(used::contains), assembler.roundings(Quantity::isCoordinate));
        int energy = first.has(Dump.Trait.ENERGY_OF_EITHER_SIGN)
                ? Math.max(used.indexOf(Quantity.ENERGY), used.indexOf(Quantity.KINETIC))
                : -1;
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
        energySign = sample.energySign();
        if (energySign < 0) {
            notes.add(source()
                    + " has negative energies, and is read as a general-relativistic build writes them in flat space.");
        }
        heedOptions(assembler.roundings(used::contains).stream().anyMatch(Rounding::isText));
        snapshot.layers().forEach(layer -> noteIgnored(layer.get(0), used));
        StatedGas.note(first, request.gas()).ifPresent(notes::add);
        first.note().ifPresent(notes::add);
    }

    static LoadedSnapshot of(Snapshot snapshot, Request request) {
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
                        + timed.get(0).first().file() + "; is it left from an earlier run?");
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

    /** A variable with a known meaning that is not used, such as E beside p, matters only if a field is lacking. */
    private void noteIgnored(Dump dump, List<Quantity> used) {
        List<Optional<Quantity>> quantities = VariableNames.quantities(dump);
        boolean complete = fields().contains(Field.P) && fields().stream().anyMatch(Field::isVelocity);
        List<String> ignored = IntStream.range(0, quantities.size())
                .filter(k -> quantities
                        .get(k)
                        .map(quantity -> !complete
                                && quantity.isFlow()
                                && !used.contains(quantity)
                                && !States.vector(Quantity.BX).contains(quantity))
                        .orElse(!dump.has(Dump.Trait.KNOWN_EXTRAS)
                                && !HARMLESS.matcher(Quantity.bare(dump.names().get(k)))
                                        .matches()))
                .mapToObj(dump.names()::get)
                .toList();
        if (!ignored.isEmpty()) {
            notes.add(dump.file() + ": ignored, and so not judged: " + Reading.shown(String.join(", ", ignored), 200)
                    + "."
                    + (complete
                            ? ""
                            : " If that is a velocity or the pressure, call it vx, vy, vz or p, or use --columns."));
        }
    }
}
