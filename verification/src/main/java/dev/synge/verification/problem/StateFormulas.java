package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.formula.Formulas;
import dev.synge.verification.internal.formula.RowEvaluator;
import dev.synge.verification.internal.toml.Section;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A state whose parts are formulas, with its velocity as a three-velocity or as a four-velocity. */
public final class StateFormulas {
    static final List<String> KEYS = List.of("rho", "vx", "vy", "vz", "ux", "uy", "uz", "p");

    private final Expression rho;
    private final Expression alongX;
    private final Expression alongY;
    private final Expression alongZ;
    private final Expression p;
    private final boolean fourVelocity;
    private final boolean uniformVelocity;

    /** Takes the formulas by key; velocities default to 0. */
    private StateFormulas(Map<String, Expression> parts) {
        fourVelocity = Stream.of("ux", "uy", "uz").anyMatch(parts::containsKey);
        if (fourVelocity && Stream.of("vx", "vy", "vz").anyMatch(parts::containsKey)) {
            throw new InputException("give the velocity as vx, vy and vz, or as ux, uy and uz, but not as a mix");
        }
        rho = required(parts, "rho");
        p = required(parts, "p");
        alongX = parts.getOrDefault(fourVelocity ? "ux" : "vx", Expression.constant(0));
        alongY = parts.getOrDefault(fourVelocity ? "uy" : "vy", Expression.constant(0));
        alongZ = parts.getOrDefault(fourVelocity ? "uz" : "vz", Expression.constant(0));
        uniformVelocity =
                Stream.of(alongX, alongY, alongZ).allMatch(part -> Set.of("t").containsAll(part.variables()));
    }

    /** Reads a state in the plane, such as {@code rho=10,vx=0.5,p=40/3}; {@code ux} and {@code uy} give a four-velocity. */
    public static FluidState parse(String text) {
        FlowState state = parseState(text);
        if (state.uz() != 0) {
            throw new InputException("this state cannot move along z");
        }
        return state.inPlane();
    }

    /** Reads a state as {@link #parse} does, which may also have {@code vz} or {@code uz}. */
    public static FlowState parseState(String text) {
        Map<String, Expression> parts = new HashMap<>();
        for (String part : text.split(",(?=[^,=]*=)", -1)) {
            String[] pair = part.split("=", 2);
            String key = pair[0].strip();
            if (pair.length != 2 || !KEYS.contains(key)) {
                throw new InputException("unknown key '" + key + "'; a state has " + String.join(", ", KEYS));
            }
            if (parts.put(key, Expression.constant(Formulas.number(pair[1]))) != null) {
                throw new InputException(key + " is given twice");
            }
        }
        return new StateFormulas(parts).at(0, 0, 0, 0);
    }

    /** Reads the state that a table's own keys give. */
    static StateFormulas read(Section section, Set<String> variables) {
        Map<String, Expression> parts = new HashMap<>();
        KEYS.forEach(key -> section.formula(key, variables).ifPresent(formula -> parts.put(key, formula)));
        StateFormulas state = section.here(() -> new StateFormulas(parts));
        if (state.isConstant()) {
            section.here(() -> state.at(0, 0, 0, 0));
        }
        return state;
    }

    /** Reads the constant state under a key. */
    static FlowState uniform(Section parent, String key) {
        Section section = parent.section(key).orElseThrow(() -> parent.missing(key));
        return read(section.allowing(KEYS), Set.of()).at(0, 0, 0, 0);
    }

    FlowState at(double x, double y, double z, double t) {
        double first = alongX.at(x, y, z, t);
        double second = alongY.at(x, y, z, t);
        double third = alongZ.at(x, y, z, t);
        return fourVelocity
                ? FlowState.ofFourVelocity(rho.at(x, y, z, t), first, second, third, p.at(x, y, z, t))
                : FlowState.ofThreeVelocity(rho.at(x, y, z, t), first, second, third, p.at(x, y, z, t));
    }

    /** Writes rho, the three-velocity, p and the Lorentz factor of many points. Returns the first point that has no state, or else -1. */
    int fill(RowEvaluator rows, double t, int count, double[][] states) {
        double[] density = states[0];
        double[] vx = states[1];
        double[] vy = states[2];
        double[] vz = states[3];
        double[] pressure = states[4];
        double[] lorentz = states[5];
        rows.fill(rho, t, count, density);
        rows.fill(alongX, t, count, vx);
        rows.fill(alongY, t, count, vy);
        rows.fill(alongZ, t, count, vz);
        rows.fill(p, t, count, pressure);
        int distinct = uniformVelocity ? Math.min(1, count) : count;
        for (int k = 0; k < distinct; k++) {
            if (fourVelocity) {
                lorentz[k] = Math.sqrt(1 + vx[k] * vx[k] + vy[k] * vy[k] + vz[k] * vz[k]);
                vx[k] /= lorentz[k];
                vy[k] /= lorentz[k];
                vz[k] /= lorentz[k];
            } else {
                lorentz[k] = 1 / Math.sqrt(FlowState.inverseLorentzSquared(vx[k], vy[k], vz[k]));
            }
        }
        if (distinct < count) {
            Arrays.fill(vx, 1, count, vx[0]);
            Arrays.fill(vy, 1, count, vy[0]);
            Arrays.fill(vz, 1, count, vz[0]);
            Arrays.fill(lorentz, 1, count, lorentz[0]);
        }
        for (int k = 0; k < count; k++) {
            if (!(density[k] > 0
                    && pressure[k] > 0
                    && density[k] + pressure[k] + lorentz[k] < Double.POSITIVE_INFINITY)) {
                return k;
            }
        }
        return -1;
    }

    boolean isConstant() {
        return parts().allMatch(part -> part.variables().isEmpty());
    }

    boolean uses(Direction axis) {
        return parts().anyMatch(part -> part.variables().contains(axis.label()));
    }

    boolean mayJump() {
        return parts().anyMatch(Expression::mayJump);
    }

    private Stream<Expression> parts() {
        return Stream.of(rho, alongX, alongY, alongZ, p);
    }

    private static Expression required(Map<String, Expression> parts, String key) {
        Expression formula = parts.get(key);
        if (formula == null) {
            throw new InputException(key + " is missing");
        }
        return formula;
    }
}
