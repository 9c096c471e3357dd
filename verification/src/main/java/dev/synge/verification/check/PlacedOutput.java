package dev.synge.verification.check;

import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A snapshot whose positions are taken for those of a geometry. */
record PlacedOutput(Output output, Geometry geometry) implements Output {
    @Override
    public Mesh mesh() {
        return output.mesh().in(geometry);
    }

    @Override
    public double time() {
        return output.time();
    }

    @Override
    public Set<Field> fields() {
        return output.fields();
    }

    @Override
    public int parts() {
        return output.parts();
    }

    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        output.read(part, block, sink);
    }

    @Override
    public Precision precision() {
        return output.precision();
    }

    @Override
    public String source() {
        return output.source();
    }

    @Override
    public boolean statesTime() {
        return output.statesTime();
    }

    @Override
    public List<String> notes() {
        return output.notes();
    }

    @Override
    public Optional<Boolean> fourVelocity() {
        return output.fourVelocity();
    }

    @Override
    public String variables() {
        return output.variables();
    }

    @Override
    public boolean isSlice() {
        return output.isSlice();
    }
}
