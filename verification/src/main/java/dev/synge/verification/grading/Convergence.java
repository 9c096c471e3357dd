package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How the errors of a series of grids fall. An order that cannot be measured is NaN.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class Convergence {
    private final List<Measurement> grids;
    private final boolean selfConvergence;
    private final List<Direction> axes;
    private final boolean byFinestLevel;

    /**
     * Takes the grids from coarse to fine.
     *
     * @param selfConvergence whether each grid's errors are its differences from the next, so that the last has none
     * @param varying the axes along which the flow varies
     */
    public Convergence(List<Measurement> grids, boolean selfConvergence, Set<Direction> varying) {
        this.grids = List.copyOf(grids);
        this.selfConvergence = selfConvergence;
        List<Mesh> meshes = grids.stream().map(Measurement::mesh).toList();
        List<Direction> present = Direction.ALL.stream()
                .filter(axis ->
                        meshes.stream().anyMatch(mesh -> mesh.shape().axes().contains(axis)))
                .toList();
        List<Direction> refined = present.stream()
                .filter(axis -> meshes.stream()
                        .anyMatch(mesh -> differ(
                                        mesh.finestWidth().along(axis),
                                        meshes.get(0).finestWidth().along(axis))
                                || differ(mesh.rootWidth(axis), meshes.get(0).rootWidth(axis))))
                .toList();
        axes = Stream.of(
                        refined.stream().filter(varying::contains).toList(),
                        refined,
                        present.stream().filter(varying::contains).toList(),
                        present)
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElseThrow();
        byFinestLevel = IntStream.range(1, meshes.size())
                .anyMatch(k -> !differ(size(meshes.get(k)::rootWidth), size(meshes.get(k - 1)::rootWidth)));
    }

    /** Returns the grids, from coarse to fine. */
    public List<Measurement> grids() {
        return grids;
    }

    /** Returns whether the grids are compared with each other. */
    public boolean isSelfConvergence() {
        return selfConvergence;
    }

    /** Returns the grids that have errors. */
    public List<Measurement> measured() {
        return selfConvergence ? grids.subList(0, grids.size() - 1) : grids;
    }

    /** Returns the finest grid. */
    public Measurement finest() {
        return grids.get(grids.size() - 1);
    }

    /** Returns a grid's cell size: the geometric mean over the axes that the series refines and along which the flow varies. */
    public double spacing(int index) {
        Mesh mesh = grids.get(index).mesh();
        return size(byFinestLevel ? mesh.finestWidth()::along : mesh::rootWidth);
    }

    /** Returns the number of cells of a grid's size that span the first axis which counts. */
    public double cellsAcross(int index) {
        Mesh mesh = grids.get(index).mesh();
        Direction axis = axes.get(0);
        return byFinestLevel
                ? Math.rint(mesh.extent().length(axis) / mesh.finestWidth().along(axis))
                : mesh.shape().along(axis);
    }

    /** Returns the first axis that counts for the cell size. */
    public Direction axis() {
        return axes.get(0);
    }

    /** Returns which cell size the orders use, in words, unless that is plain. */
    public Optional<String> spacingNote() {
        boolean refined = grids.stream().anyMatch(grid -> grid.mesh().kind() == Mesh.Kind.REFINED);
        boolean stretched = grids.stream().anyMatch(grid -> grid.mesh().kind() == Mesh.Kind.STRETCHED);
        if (grids.size() < 2
                || (!refined
                        && !stretched
                        && axes.equals(finest().mesh().shape().axes()))) {
            return Optional.empty();
        }
        String cells = !refined
                ? stretched ? "the mean cell" : "the cells"
                : byFinestLevel ? "the finest level's cells" : "the coarsest level's cells";
        return Optional.of("Orders are measured against the "
                + (axes.size() > 1 ? "geometric mean of the widths" : "width") + " of " + cells + " along "
                + axes.stream().map(Direction::label).collect(Collectors.joining(" and ")) + ".");
    }

    /** Returns the least-squares order of an error, over the grids on which it is above the noise floor. */
    public double order(Field field, ToDoubleFunction<FieldError> norm) {
        return fit(0, measured().size(), field, norm);
    }

    /** Returns the order of an error between grid {@code index} and the one before it, whatever their ratio. */
    public double orderAt(int index, Field field, ToDoubleFunction<FieldError> norm) {
        return index <= 0 || index >= measured().size() ? Double.NaN : fit(index - 1, index + 1, field, norm);
    }

    /** Returns a field's error on the finest grid that has errors, if it was measured. */
    public Optional<FieldError> lastError(Field field) {
        return measured().isEmpty()
                ? Optional.empty()
                : measured().get(measured().size() - 1).error(field);
    }

    /** Returns the L1 error on the finest grid; without an exact solution its grid convergence index, which needs three grids. */
    public double finestError(Field field) {
        double error = lastError(field).map(FieldError::l1).orElse(Double.NaN);
        if (!selfConvergence || Double.isNaN(error)) {
            return error;
        }
        return Richardson.band(
                error, spacing(grids.size() - 2) / spacing(grids.size() - 1), order(field, FieldError::l1));
    }

    /** Returns the L1 error of shifting a field's whole range by one cell of the finest grid. */
    double oneCellShift(FieldError error) {
        Mesh mesh = finest().mesh();
        return error.noise().range()
                * mesh.finestWidth().along(axis())
                / mesh.extent().length(axis());
    }

    /** Returns the least-squares order of any positive quantity. */
    double orderOf(ToDoubleFunction<Measurement> quantity) {
        SimpleRegression line = new SimpleRegression();
        for (int k = 0; k < grids.size(); k++) {
            line.addData(
                    Math.log(spacing(k)), Math.log(Math.max(Double.MIN_NORMAL, quantity.applyAsDouble(grids.get(k)))));
        }
        return line.getSlope();
    }

    /** Returns the indices of the grids that have something. */
    List<Integer> where(Predicate<Measurement> has) {
        return IntStream.range(0, grids.size())
                .filter(k -> has.test(grids.get(k)))
                .boxed()
                .toList();
    }

    /** Returns the order of a quantity that should vanish, between any two grids. */
    double orderBetween(int coarse, int fine, ToDoubleFunction<Measurement> quantity) {
        return Math.log(quantity.applyAsDouble(grids.get(coarse)) / quantity.applyAsDouble(grids.get(fine)))
                / Math.log(spacing(coarse) / spacing(fine));
    }

    /** Returns the order of a field's L1 error between any two grids that have one. */
    double errorOrderBetween(int coarse, int fine, Field field) {
        return selfConvergence
                ? Richardson.order(Stream.of(coarse, fine)
                        .map(k -> new Richardson.Difference(
                                spacing(k), spacing(k + 1), error(k, field).l1()))
                        .toList())
                : orderBetween(
                        coarse, fine, grid -> grid.error(field).orElseThrow().l1());
    }

    /** Returns an error that a grid is known to have. */
    FieldError error(int index, Field field) {
        return grids.get(index).error(field).orElseThrow();
    }

    private double fit(int from, int to, Field field, ToDoubleFunction<FieldError> norm) {
        SimpleRegression line = new SimpleRegression();
        List<Richardson.Difference> differences = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Optional<FieldError> error = grids.get(k).error(field).filter(measured -> !measured.isAtFloor());
            if (error.isPresent()) {
                double size = norm.applyAsDouble(error.get());
                line.addData(Math.log(spacing(k)), Math.log(size));
                if (selfConvergence) {
                    differences.add(new Richardson.Difference(spacing(k), spacing(k + 1), size));
                }
            }
        }
        return selfConvergence ? Richardson.order(differences) : line.getSlope();
    }

    private double size(ToDoubleFunction<Direction> width) {
        double product = axes.stream().mapToDouble(width).reduce(1, (a, b) -> a * b);
        return axes.size() == 1 ? product : axes.size() == 2 ? Math.sqrt(product) : Math.cbrt(product);
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > 1e-5 * a;
    }
}
