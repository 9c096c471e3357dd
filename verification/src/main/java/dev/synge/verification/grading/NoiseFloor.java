package dev.synge.verification.grading;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What rounding alone does to the errors and totals of a flow, from a sample of the states that it should have. */
final class NoiseFloor {
    /** A code that writes floats may compute in them too, and then loses a few of their last places. */
    private static final double FLOAT_ARITHMETIC = 4;

    /** Below this multiple of the largest rounding error, rounding bends an order visibly. */
    private static final double MARGIN = 1.5;

    private final List<Cell> states;
    private final double[] volumes;
    private final Precision precision;
    private final double growth;

    NoiseFloor(List<Cell> states, Mesh mesh, Precision precision) {
        this.states = states.stream()
                .filter(cell -> cell.rho() >= 0 && Double.isFinite(cell.rho() + cell.p()))
                .toList();
        volumes = this.states.stream().mapToDouble(mesh::volume).toArray();
        this.precision = precision;
        growth = precision.isFloats() ? FLOAT_ARITHMETIC : 1;
    }

    FieldError.Noise of(Field field) {
        double roundOff = mean(cell -> roundOff(field, cell));
        DoubleSummaryStatistics range = states.stream()
                .mapToDouble(cell -> cell.value(field))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new FieldError.Noise(
                roundOff,
                Math.max(roundOff, MARGIN * mean(cell -> stored(field, cell))),
                mean(cell -> field.isVelocity() ? speedScale(cell) : cell.value(field)),
                Math.max(0, range.getMax() - range.getMin()));
    }

    /** Returns the imbalance that rounding may cause. Errors in a uniform state all have one sign, so none cancel. */
    double ofTotals() {
        ToDoubleFunction<Cell> share = cell -> {
            double viaSpeed = precision.basis() == Precision.Basis.THREE_VELOCITY
                    ? 2
                            * cell.lorentz()
                            * cell.lorentz()
                            * cell.velocity().length()
                            * error(cell.velocity().length())
                    : 2 * error(cell.lorentz()) / cell.lorentz();
            return viaSpeed
                    + (error(cell.rho()) + 4 * error(cell.p())) / (cell.rho() + 4 * cell.p())
                    + 8 * Math.ulp(1.0);
        };
        ToDoubleFunction<Cell> mass = cell -> cell.rho() * cell.lorentz();
        return 2
                * Math.max(
                        mean(cell -> mass.applyAsDouble(cell) * share.applyAsDouble(cell)
                                        + error(cell.rho()) * cell.lorentz())
                                / mean(mass),
                        mean(cell -> energy(cell) * share.applyAsDouble(cell)) / mean(NoiseFloor::energy));
    }

    /** A vacuum adds nothing. */
    private double mean(ToDoubleFunction<Cell> quantity) {
        double sum = 0;
        double volume = 0;
        for (int k = 0; k < volumes.length; k++) {
            Cell cell = states.get(k);
            double value = cell.rho() == 0 ? 0 : quantity.applyAsDouble(cell);
            sum += Double.isFinite(value) ? value * volumes[k] : 0;
            volume += volumes[k];
        }
        return volume == 0 ? 0 : sum / volume;
    }

    /**
     * A few hundred units in the last place, and more where primitive variables are ill-conditioned functions of the
     * conserved ones. It is capped, so that no error of a scheme can pass for rounding.
     */
    private static double roundOff(Field field, Cell cell) {
        if (field.isVelocity()) {
            return 400 * Math.ulp(1.0) * speedScale(cell);
        }
        double conditioning = cell.lorentz() * cell.lorentz() * (field == Field.P ? 4 + cell.rho() / cell.p() : 1);
        return Math.min(1e-9, Math.ulp(1.0) * (400 + 8 * conditioning)) * cell.value(field);
    }

    /** From conserved densities, and in floats, p is a small difference of energies, and rho has the error of 1 / W. */
    private double stored(Field field, Cell cell) {
        boolean recovered = precision.basis() == Precision.Basis.CONSERVED || growth > 1;
        double direct = growth * precision.forField(field).of(cell.value(field));
        if (field.isVelocity()) {
            return recovered ? error(speedScale(cell)) : direct;
        }
        if (precision.basis() != Precision.Basis.CONSERVED) {
            return direct;
        }
        return direct + (field == Field.P ? error(energy(cell)) : cell.lorentz() * cell.lorentz() * direct);
    }

    private double error(double value) {
        return growth * precision.of(value);
    }

    /** This is E + p for gamma = 4/3, which is accurate enough for a bound. */
    private static double energy(Cell cell) {
        return (cell.rho() + 4 * cell.p()) * cell.lorentz() * cell.lorentz();
    }

    private static double speedScale(Cell cell) {
        return Math.min(1, cell.velocity().length() + Math.sqrt(Math.abs(cell.p()) / cell.rho()));
    }
}
