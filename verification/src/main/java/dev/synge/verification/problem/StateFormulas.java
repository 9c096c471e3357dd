package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.FluidState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A state whose parts are formulas, with its velocity as a three-velocity or as a four-velocity. */
public final class StateFormulas {
    static final List<String> KEYS = List.of("rho", "vx", "vy", "ux", "uy", "p");

    private final Formula rho;
    private final Formula alongX;
    private final Formula alongY;
    private final Formula p;
    private final boolean fourVelocity;

    /** Takes the formulas by key; velocities default to 0. */
    StateFormulas(Map<String, Formula> parts) {
        fourVelocity = parts.containsKey("ux") || parts.containsKey("uy");
        if (fourVelocity && (parts.containsKey("vx") || parts.containsKey("vy"))) {
            throw new InputException("give the velocity as vx and vy, or as ux and uy, but not as a mix");
        }
        rho = required(parts, "rho");
        p = required(parts, "p");
        alongX = parts.getOrDefault(fourVelocity ? "ux" : "vx", Formula.constant(0));
        alongY = parts.getOrDefault(fourVelocity ? "uy" : "vy", Formula.constant(0));
    }

    /** Reads a state such as {@code rho=10,vx=0.5,p=40/3}; {@code ux} and {@code uy} give a four-velocity. */
    public static FluidState parse(String text) {
        Map<String, Formula> parts = new HashMap<>();
        for (String part : text.split(",(?=[^,=]*=)", -1)) {
            String[] pair = part.split("=", 2);
            String key = pair[0].strip();
            if (pair.length != 2 || !KEYS.contains(key)) {
                throw new InputException("unknown key '" + key + "'; a state has " + String.join(", ", KEYS));
            }
            if (parts.put(key, Formula.constant(Formula.number(pair[1]))) != null) {
                throw new InputException(key + " is given twice");
            }
        }
        return new StateFormulas(parts).at(0, 0, 0);
    }

    FluidState at(double x, double y, double t) {
        return fourVelocity
                ? FluidState.ofFourVelocity(rho.at(x, y, t), alongX.at(x, y, t), alongY.at(x, y, t), p.at(x, y, t))
                : FluidState.ofThreeVelocity(rho.at(x, y, t), alongX.at(x, y, t), alongY.at(x, y, t), p.at(x, y, t));
    }

    boolean isConstant() {
        return Stream.of(rho, alongX, alongY, p).allMatch(Formula::isConstant);
    }

    private static Formula required(Map<String, Formula> parts, String key) {
        Formula formula = parts.get(key);
        if (formula == null) {
            throw new InputException(key + " is missing");
        }
        return formula;
    }
}
