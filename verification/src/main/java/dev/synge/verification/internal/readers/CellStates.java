package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Primitives;
import dev.synge.verification.study.Variable;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns whatever quantities the cells have into rho, vx, vy and p. */
final class CellStates {
    private final Cells cells;
    private final Gas gas;
    private final boolean conserved;
    private final List<Quantity> velocity;
    private final VelocityKind kind;

    CellStates(Cells cells, Gas gas, Optional<VelocityKind> stated) {
        this.cells = cells;
        this.gas = gas;
        boolean direct = cells.has(Quantity.MASS)
                && cells.has(Quantity.LORENTZ)
                && cells.has(Quantity.VX)
                && cells.has(Quantity.P);
        conserved = !cells.has(Quantity.RHO) && !direct;
        if (conserved
                && !(cells.has(Quantity.MASS)
                        && cells.has(Quantity.MX)
                        && (cells.has(Quantity.ENERGY) || cells.has(Quantity.KINETIC)))) {
            throw new InputException(cells.name() + " has neither rho nor the conserved mass, momentum and energy");
        }
        boolean namedFour = cells.has(Quantity.UX) && !cells.has(Quantity.VX);
        if (!cells.has(namedFour ? Quantity.UY : Quantity.VY) && cells.has(namedFour ? Quantity.VY : Quantity.UY)) {
            throw new InputException(cells.name()
                    + " names one velocity as a three-velocity and the other as a four-velocity; use --columns");
        }
        velocity = namedFour
                ? List.of(Quantity.UX, Quantity.UY, Quantity.UZ)
                : List.of(Quantity.VX, Quantity.VY, Quantity.VZ);
        kind = stated.orElse(namedFour ? VelocityKind.FOUR : VelocityKind.THREE);
    }

    /** Returns how the velocities are read, or nothing if they follow from conserved densities. */
    Optional<VelocityKind> velocityKind() {
        return conserved || !cells.has(velocity.get(0)) ? Optional.empty() : Optional.of(kind);
    }

    Column density() {
        return cells.column(cells.has(Quantity.RHO) ? Quantity.RHO : Quantity.MASS);
    }

    Set<Variable> absent() {
        Set<Variable> absent = EnumSet.noneOf(Variable.class);
        Map.of(
                        Variable.VX,
                        conserved ? Quantity.MX : velocity.get(0),
                        Variable.VY,
                        conserved ? Quantity.MY : velocity.get(1),
                        Variable.P,
                        conserved ? Quantity.MX : Quantity.P)
                .forEach((variable, quantity) -> {
                    if (!cells.has(quantity)) {
                        absent.add(variable);
                    }
                });
        return absent;
    }

    boolean movesAlongZ(int row) {
        return Math.abs(cells.get(conserved ? Quantity.MZ : velocity.get(2), row))
                > 1e-10 * (conserved ? cells.get(Quantity.MASS, row) : 1);
    }

    /** Writes a row's variables, in the order of {@link Variable}. */
    void convert(int row, double[] out) {
        if (conserved) {
            recover(row, out);
            return;
        }
        double x = cells.get(velocity.get(0), row);
        double y = cells.get(velocity.get(1), row);
        double z = cells.get(velocity.get(2), row);
        double squared = x * x + y * y + z * z;
        if (kind == VelocityKind.THREE
                && Double.isFinite(squared)
                && squared > 1
                && squared > 1 + 4 * cells.column(velocity.get(0)).resolution(0.9)) {
            throw new InputException(cells.place(row) + ": the speed " + (float) Math.sqrt(squared)
                    + " is above that of light; if these are four-velocities, give --velocity four");
        }
        double scale = kind == VelocityKind.FOUR ? 1 / Math.sqrt(1 + squared) : 1 + 0 * z;
        out[0] = cells.has(Quantity.RHO)
                ? cells.get(Quantity.RHO, row)
                : cells.get(Quantity.MASS, row) / cells.get(Quantity.LORENTZ, row);
        out[1] = x * scale;
        out[2] = y * scale;
        out[3] = cells.get(Quantity.P, row);
    }

    private void recover(int row, double[] out) {
        double mass = cells.get(Quantity.MASS, row);
        double x = cells.get(Quantity.MX, row) / mass;
        double y = cells.get(Quantity.MY, row) / mass;
        double momentum = Math.hypot(Math.hypot(x, y), cells.get(Quantity.MZ, row) / mass);
        double kinetic = (cells.has(Quantity.KINETIC)
                        ? cells.get(Quantity.KINETIC, row)
                        : cells.get(Quantity.ENERGY, row) - mass)
                / mass;
        double theta = mass > 0
                ? Primitives.theta(
                        gas,
                        kinetic,
                        momentum,
                        Math.pow(10, 1 - Math.min(16, density().digits())))
                : Double.NaN;
        double enthalpy = theta > 0 ? gas.at(theta).enthalpy() : 1 + theta;
        double inertia = Math.hypot(enthalpy, momentum);
        out[0] = mass * enthalpy / inertia;
        out[1] = x / inertia;
        out[2] = y / inertia;
        out[3] = out[0] * theta;
    }
}
