package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Primitives;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Precision;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the stored variables of a block into rho, the three-velocity and p, in place. */
final class States {
    /** Doubles cannot round a speed that any code could reach up to 1. */
    private static final double NO_ROUNDING = 1e-15;

    /** Which stored variable is read into each field's array. */
    private final Map<Field, Quantity> stored;

    private final boolean conserved;
    private final boolean withLorentz;
    private final boolean fourVelocity;
    private final TabulatedGas gas;
    private final OptionalDouble gamma;

    States(Snapshot snapshot, Request request, OptionalDouble statedGamma) {
        String source = snapshot.source();
        Set<Quantity> quantities = snapshot.quantities();
        stored = stored(quantities);
        if (stored.isEmpty()) {
            throw new InputException(
                    source + " has neither rho nor all of the conserved mass, momentum and energy: "
                            + "its density is rho times the Lorentz factor, and there is no "
                            + (Collections.disjoint(quantities, vector(Quantity.MX))
                                    ? "momentum mx"
                                    : "energy E or tau")
                            + " among "
                            + Reading.shown(String.join(", ", snapshot.first().names()), 200)
                            + "; write the missing variable, or name a table's columns, as with --columns x,D,mx,tau or x,rho,vx,p");
        }
        conserved = isConserved(quantities);
        withLorentz = !conserved && !quantities.contains(Quantity.RHO);
        boolean namedFour = stored.values().stream().anyMatch(vector(Quantity.UX)::contains);
        if (!conserved
                && Direction.ALL.stream()
                        .anyMatch(axis -> !stored.containsKey(Field.velocity(axis))
                                && quantities.contains((namedFour ? Quantity.VX : Quantity.UX).along(axis)))) {
            throw new InputException(
                    source + " names one velocity as a three-velocity and another as a four-velocity; use --columns");
        }
        fourVelocity = request.fourVelocity().orElse(namedFour);
        gas = request.gas() instanceof TabulatedGas table ? table : new TabulatedGas(request.gas());
        gamma = statedGamma.isPresent() ? statedGamma : Gases.gamma(request.gas());
    }

    /** Returns the fields that some quantities give; none if they give no rho. */
    static Set<Field> fields(Set<Quantity> quantities) {
        return stored(quantities).keySet();
    }

    /** Returns whether a quantity from another file would add to the known ones. */
    static boolean isOfUse(Quantity quantity, Set<Quantity> known) {
        Set<Quantity> both = EnumSet.of(quantity);
        both.addAll(known);
        return !quantity.isFlow()
                || vector(Quantity.BX).contains(quantity)
                || (known.contains(Quantity.RHO)
                        ? fields(both).size() > fields(known).size()
                        : vector(Quantity.MX).contains(quantity)
                                || quantity == Quantity.ENERGY
                                || quantity == Quantity.KINETIC);
    }

    static List<Quantity> vector(Quantity x) {
        return Direction.ALL.stream().map(x::along).toList();
    }

    private static boolean isConserved(Set<Quantity> quantities) {
        return !quantities.contains(Quantity.RHO)
                && !(quantities.containsAll(List.of(Quantity.MASS, Quantity.LORENTZ, Quantity.P))
                        && !Collections.disjoint(quantities, vector(Quantity.VX)));
    }

    private static Map<Field, Quantity> stored(Set<Quantity> quantities) {
        boolean conserved = isConserved(quantities);
        Quantity motion = conserved
                ? Quantity.MX
                : Direction.ALL.stream()
                        .flatMap(axis -> Stream.of(Quantity.VX, Quantity.UX)
                                .filter(kind -> quantities.contains(kind.along(axis))))
                        .findFirst()
                        .orElse(Quantity.VX);
        Map<Field, Quantity> stored = new EnumMap<>(Field.class);
        Stream.of(Quantity.RHO, Quantity.MASS)
                .filter(quantities::contains)
                .findFirst()
                .ifPresent(quantity -> stored.put(Field.RHO, quantity));
        Direction.ALL.stream()
                .filter(axis -> quantities.contains(motion.along(axis)))
                .forEach(axis -> stored.put(Field.velocity(axis), motion.along(axis)));
        (conserved ? Stream.of(Quantity.KINETIC, Quantity.ENERGY) : Stream.of(Quantity.P, Quantity.INTERNAL_ENERGY))
                .filter(quantities::contains)
                .findFirst()
                .ifPresent(quantity -> stored.put(Field.P, quantity));
        return !stored.containsKey(Field.RHO) || (conserved && (stored.size() < 3 || !stored.containsKey(Field.P)))
                ? Map.of()
                : stored;
    }

    Set<Field> fields() {
        return Collections.unmodifiableSet(stored.keySet());
    }

    /** Returns the fields that are stored as they are judged, each with its variable. */
    Map<Field, Quantity> unconverted() {
        Map<Field, Quantity> direct = new EnumMap<>(stored);
        direct.entrySet()
                .removeIf(entry -> entry.getKey().isVelocity()
                        ? conserved || fourVelocity
                        : entry.getValue() != Quantity.RHO && entry.getValue() != Quantity.P);
        return direct;
    }

    /** Returns the stored variables that are read, with the density first. */
    List<Quantity> quantities() {
        return Stream.concat(
                        stored.values().stream(), Stream.of(Quantity.LORENTZ).limit(withLorentz ? 1 : 0))
                .toList();
    }

    /** Returns the array of a block that each of them is read into. */
    double[][] targets(CellBlock block) {
        return Stream.concat(
                        stored.keySet().stream().map(block::values),
                        Stream.of(block.lorentz()).limit(withLorentz ? 1 : 0))
                .toArray(double[][]::new);
    }

    Optional<Boolean> fourVelocity() {
        return conserved || stored.keySet().stream().noneMatch(Field::isVelocity)
                ? Optional.empty()
                : Optional.of(fourVelocity);
    }

    Precision.Basis basis() {
        return conserved
                ? Precision.Basis.CONSERVED
                : fourVelocity || withLorentz ? Precision.Basis.FOUR_VELOCITY : Precision.Basis.THREE_VELOCITY;
    }

    /** Converts a block; {@code energySign} is -1 if the energy is stored with the opposite sign. */
    void convert(CellBlock block, Precision precision, int energySign) {
        for (Field field : Field.ALL) {
            if (!stored.containsKey(field)) {
                Arrays.fill(block.values(field), 0, block.size(), 0);
            }
        }
        if (conserved) {
            recover(block, precision, energySign);
            return;
        }
        double[] rho = block.values(Field.RHO);
        for (int k = 0; withLorentz && k < block.size(); k++) {
            rho[k] /= block.lorentz()[k];
        }
        if (fourVelocity) {
            fromFourVelocity(block);
        } else {
            fromThreeVelocity(block, precision);
        }
        if (stored.get(Field.P) == Quantity.INTERNAL_ENERGY) {
            double[] p = block.values(Field.P);
            for (int k = 0; k < block.size(); k++) {
                p[k] = gamma.isPresent()
                        ? (gamma.getAsDouble() - 1) * p[k]
                        : rho[k] * Primitives.theta(gas, p[k] / rho[k], 0, 0);
            }
        }
    }

    private static void fromFourVelocity(CellBlock block) {
        double[] x = block.values(Field.VX);
        double[] y = block.values(Field.VY);
        double[] z = block.values(Field.VZ);
        double[] lorentz = block.lorentz();
        int size = block.size();
        for (int k = 0; k < size; k++) {
            lorentz[k] = Math.sqrt(1 + (x[k] * x[k] + y[k] * y[k] + z[k] * z[k]));
            double scale = 1 / lorentz[k];
            x[k] *= scale;
            y[k] *= scale;
            z[k] *= scale;
        }
    }

    private void fromThreeVelocity(CellBlock block, Precision precision) {
        double[] x = block.values(Field.VX);
        double[] y = block.values(Field.VY);
        double[] z = block.values(Field.VZ);
        double[] lorentz = block.lorentz();
        int size = block.size();
        for (int k = 0; k < size; k++) {
            double remainder = FlowState.inverseLorentzSquared(x[k], y[k], z[k]);
            if (!(remainder > 0) && precision.of(1) > NO_ROUNDING) {
                // The slowest velocity that rounds to this one.
                remainder = FlowState.inverseLorentzSquared(
                        slower(x[k], precision), slower(y[k], precision), slower(z[k], precision));
            }
            lorentz[k] = !(remainder > 0) && !(withLorentz && remainder > -NO_ROUNDING)
                    ? Double.NaN
                    : withLorentz ? lorentz[k] : 1 / Math.sqrt(remainder);
        }
    }

    private static double slower(double component, Precision precision) {
        return Math.max(0, Math.abs(component) - precision.of(component));
    }

    private void recover(CellBlock block, Precision precision, int energySign) {
        double[] mass = block.values(Field.RHO);
        double[] x = block.values(Field.VX);
        double[] y = block.values(Field.VY);
        double[] z = block.values(Field.VZ);
        double[] energy = block.values(Field.P);
        double restMass = stored.get(Field.P) == Quantity.ENERGY ? 1 : 0;
        for (int k = 0; k < block.size(); k++) {
            double d = mass[k];
            double squared = (x[k] * x[k] + y[k] * y[k] + z[k] * z[k]) / (d * d);
            double kinetic = (energySign * energy[k] - restMass * d) / d;
            double theta = d > 0
                    ? Primitives.theta(gas, kinetic, Math.sqrt(squared), Math.max(1e-15, 2 * precision.of(d) / d))
                    : Double.NaN;
            double enthalpy = 1 + (gas.energy(theta) + theta);
            double inertia = Math.sqrt(enthalpy * enthalpy + squared);
            double rho = d * enthalpy / inertia;
            double scale = 1 / (d * inertia);
            block.set(k, rho, x[k] * scale, y[k] * scale, z[k] * scale, rho * theta, inertia / enthalpy);
        }
    }
}
