package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.Shape;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the words in braces of a command or a template. A value is never searched for further ones. */
final class Placeholders {
    private static final Pattern WORD = Pattern.compile("\\{\\{(\\w+)}}|(\\$?)\\{([a-z][a-z0-9_]*)}");
    private static final Pattern OF_ANY_RUN = Pattern.compile(
            "here|out|initial|case|problem|time|cells|dimensions|n[xyz]|[xyz](min|max)|boundary_[xyz](min|max)?|geometry|halfway");
    private static final Pattern OF_TUBES = Pattern.compile("direction|at|(rho|p|[vu][xyz]|v[123])_(left|right)");

    private final Map<String, String> values = new HashMap<>();

    Placeholders(CodeFile code, Setup setup, Path folder) {
        Shape shape = setup.run().shape();
        code.options().forEach((option, all) -> values.put(option, all.get(0)));
        setup.run()
                .previous()
                .ifPresent(label ->
                        values.put("previous", folder.resolveSibling(label).toString()));
        values.put(
                "geometry",
                Objects.requireNonNull(code.names().get(setup.geometry().label())));
        put("halfway", setup.run().time() / 2);
        values.put("here", code.here().toString());
        values.put("out", folder.toString());
        values.put("initial", folder.resolve(CodeFile.INITIAL).toString());
        values.put("case", folder.resolve(CodeFile.CASE).toString());
        values.put("problem", setup.problem());
        values.put("cells", shape.label());
        values.put("dimensions", Integer.toString(shape.axes().size()));
        put("time", setup.run().time());
        code.gamma().ifPresent(gamma -> put("gamma", gamma));
        for (Direction axis : Direction.ALL) {
            values.put("n" + axis.label(), Integer.toString(shape.along(axis)));
            put(axis.label() + "min", setup.box().low().along(axis));
            put(axis.label() + "max", setup.box().high().along(axis));
            Map.of("", false, "min", false, "max", true)
                    .forEach((end, upper) -> values.put(
                            "boundary_" + axis.label() + end,
                            Objects.requireNonNull(
                                    code.names().get(setup.boundary(axis, upper).label()))));
        }
        setup.tube().ifPresent(tube -> {
            values.put("direction", Integer.toString(tube.direction().ordinal() + 1));
            put("at", tube.at());
            put("_left", tube.left(), tube.direction());
            put("_right", tube.right(), tube.direction());
        });
    }

    /** Refuses a placeholder that some run would have no value for. A shell's {@code ${name}} is left alone. */
    static void requireKnown(String text, boolean tubesOnly, boolean hasGamma, Set<String> options) {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String name = word.group(3);
            if (name == null
                    || !word.group(2).isEmpty()
                    || options.contains(name)
                    || OF_ANY_RUN.matcher(name).matches()) {
                continue;
            }
            require(!name.equals("previous"), "{previous} has a value only in the command of [restart]");
            if (name.equals("gamma")) {
                require(hasGamma, "{gamma} has no value, since the gas is not the ideal one");
            } else {
                require(
                        OF_TUBES.matcher(name).matches(),
                        "unknown placeholder {" + name + "}; docs/code-files.md lists them, and {{" + name
                                + "}} keeps the braces");
                require(tubesOnly, "{" + name + "} has a value only in tubes, so it needs starts = \"tube\"");
            }
        }
    }

    /** Returns the name of an option, if it can be a placeholder and is none yet. */
    static String requireFree(String name) {
        require(
                name.matches("[a-z][a-z0-9_]*"),
                "the name of an option has small letters, digits and _, and begins with a letter");
        require(
                !OF_ANY_RUN.matcher(name).matches()
                        && !OF_TUBES.matcher(name).matches()
                        && !name.matches("gamma|previous"),
                "{" + name + "} is one of Synge's own placeholders");
        return name;
    }

    String fill(String text) {
        return WORD.matcher(text).replaceAll(word -> {
            if (word.group(1) != null) {
                return "{" + word.group(1) + "}";
            }
            String value = values.get(word.group(3));
            return Matcher.quoteReplacement(value == null ? word.group() : word.group(2) + value);
        });
    }

    /** All the digits, a decimal point and no exponent, which every language reads as a real number. */
    static String plain(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return digits.setScale(Math.max(1, digits.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    private void put(String side, FlowState state, Direction normal) {
        put("rho" + side, state.rho());
        put("p" + side, state.p());
        for (Direction axis : Direction.ALL) {
            put("v" + axis.label() + side, state.velocity().along(axis));
            put("u" + axis.label() + side, state.fourVelocity().along(axis));
            put(
                    "v" + (1 + Math.floorMod(axis.ordinal() - normal.ordinal(), 3)) + side,
                    state.velocity().along(axis));
        }
    }

    private void put(String name, double value) {
        values.put(name, plain(value));
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new InputException(complaint);
        }
    }
}
