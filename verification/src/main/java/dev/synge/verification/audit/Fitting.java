package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.Side;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the battery's case files to a code by editing their text, so that what a run's folder holds is a case
 * file that any command reads. As shipped they are along x, with three velocities and the usual range.
 */
final class Fitting {
    /**
     * Across a 1D flow, the grid has as few cells as codes accept. They are wider than the cells along the flow, so
     * that a code which confuses two axes fails.
     */
    private static final int CELLS_ACROSS = 4;

    private static final String ACROSS_Y = "y = [0, 2]\n";
    private static final String ACROSS_Z = "z = [0, 3]\n";

    /** The fraction of its design order that a code must show on fine grids in 1D, and on the coarse ones beyond. */
    private static final double FINE_SHARE = 0.75;

    private static final double COARSE_SHARE = 0.65;

    /** Many schemes of high order in space step in time at third order. */
    private static final double HIGHEST_LIMIT = 2.6;

    /** At the edge of its range a code may repair a cell or two. */
    private static final String RANGE_IMBALANCE = "1e-4";

    private static final Pattern CELLS = Pattern.compile("(?m)^cells = \\[([\\d, ]+)]$");

    private static final Pattern TIME = Pattern.compile("(?m)^time = (.*)");

    private final Target target;
    private final Claims claims;

    Fitting(Target target) {
        this.target = target;
        claims = target.claims();
    }

    /** Returns the dimensions that a code needs for a problem. Some files shrink to those that the code has. */
    static int leastDimensions(Entry entry) {
        if (entry.axis().isPresent()) {
            return Math.max(entry.comparesRuns() ? 1 : 2, entry.axis().get().ordinal() + 1);
        }
        String text = shipped(entry.file());
        return shrinks(entry) ? 1 : text.contains("\nz = ") ? 3 : text.contains("\ny = ") ? 2 : 1;
    }

    private static boolean shrinks(Entry entry) {
        return entry.method() == Entry.Method.TERMS
                || (entry.comparesRuns() && entry.axis().isEmpty());
    }

    static String shipped(String file) {
        try (InputStream in = Objects.requireNonNull(Fitting.class.getResourceAsStream(file + ".toml"), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TestCase fit(Entry entry) {
        String text = shipped(entry.file());
        boolean series = entry.method() == Entry.Method.SERIES;
        boolean smooth =
                series && Stream.of("[riemann]", "[stream]", "[implosion]").noneMatch(text::contains);
        if (entry.cause() == Cause.RANGE) {
            text = withRange(text);
        }
        if (shrinks(entry)) {
            text = shrunk(text, entry);
        }
        if (entry.geometry().isCurved()) {
            text = CurvedFitting.in(entry, text, claims);
        }
        if (smooth) {
            text = withOrder(text, entry.geometry().isCurved());
        }
        if (text.contains("[stream]")
                && !entry.geometry().isCurved()
                && !claims.boundaries().contains(Side.Kind.OUTFLOW)) {
            text = text.replace("\"outflow\"", "\"periodic\"");
        }
        if (!text.contains("\nz = ")) {
            text = withVelocities(text);
        }
        List<Direction> axes = entry.axis().map(this::turn).orElse(Direction.ALL);
        if (entry.axis().isPresent() && claims.dimensions() > 1) {
            text = laid(text, axes, smooth);
        }
        Problem problem = parse(entry, text);
        if (series
                && problem.settings().studyShapes().size() == 1
                && problem.settings().gate().maxError().isEmpty()) {
            text = withGate(text, roughly(Field.RHO, problem) + "\n" + roughly(Field.P, problem));
            problem = parse(entry, text);
        } else if (text.contains("[implosion]")) {
            text = CurvedFitting.withShockOnAFace(text, problem);
            problem = parse(entry, text);
        }
        return new TestCase(
                entry, text + target.gasTable(), problem, axes, Run.all(entry, problem, target.waysFor(entry)));
    }

    private Problem parse(Entry entry, String text) {
        return Problems.parse(entry.name(), text).withGas(claims.gas());
    }

    /** Cuts a 3D file at y = 0 and z = 0 to the code's dimensions, with more cells along the axes that remain. */
    private String shrunk(String text, Entry entry) {
        boolean fine = entry.name().equals(Entry.FINE_TERMS);
        int dimensions = fine ? 1 : claims.dimensions();
        boolean terms = entry.method() == Entry.Method.TERMS;
        String cut = text.replace("dimensions - 1", Integer.toString(dimensions - 1));
        for (Direction axis : Direction.ALL.subList(dimensions, 3)) {
            cut = cut.replaceAll("(?m)^" + axis.label() + " = .*\n", "").replaceAll("\\b" + axis.label() + "/", "0/");
        }
        if (dimensions < 3) {
            List<String> cells = terms ? List.of("96, 192", "\"48x40\", \"96x80\"") : List.of("128", "\"64x48\"");
            // The cells of the terms keep their size, so the further ones add waves, which tell the terms apart.
            cut = cut.replace("[0, 240]", "[0, " + (960 / dimensions) + "]")
                    .replaceFirst("(?m)^cells = .*", "cells = [" + cells.get(dimensions - 1) + "]");
        }
        if (fine) {
            cut = cut.replace("[0, 960]", "[0, 3840]").replace("x/240", "x/960").replace("96, 192", "384, 768");
        }
        // The terms are measured away from the sides, so any boundary will do.
        Side.Kind side = terms
                ? Stream.of(Side.Kind.values())
                        .filter(claims.boundaries()::contains)
                        .findFirst()
                        .orElse(Side.Kind.OUTFLOW)
                : Stream.of(Side.Kind.values())
                        .filter(kind -> entry.name().endsWith(Side.of(kind).label()))
                        .findFirst()
                        .orElse(Side.Kind.PERIODIC);
        return cut.replaceFirst(
                "(?m)^boundary = .*", "boundary = \"" + Side.of(side).label() + "\"");
    }

    /**
     * On a hard tube, correct codes have no steady order and misplace a thin shell by several cells. So it is judged
     * mainly by its conservation error.
     */
    private static String roughly(Field field, Problem problem) {
        double mean = TestCase.states(problem, problem.time())
                .mapToDouble(field::of)
                .average()
                .orElseThrow();
        return String.format(Locale.ROOT, "%s.max_error = %.2e", field.label(), mean);
    }

    private String withRange(String text) {
        Claims.Range range = claims.range();
        Map<String, Double> edges = Map.of("20^", range.lorentz(), "1e-5", range.theta(), "1e-4", range.rho());
        String fitted = Pattern.compile("20\\^|1e-[45]")
                .matcher(text)
                .replaceAll(edge -> Placeholders.plain(Objects.requireNonNull(edges.get(edge.group())))
                        + (edge.group().endsWith("^") ? "^" : ""));
        boolean known = claims.conservative()
                && claims.mesh() == Claims.Placement.CELLS
                && (claims.symmetric() || !text.contains("\"wall\""));
        return known ? withGate(fitted, "max_imbalance = " + RANGE_IMBALANCE) : fitted;
    }

    /** Beyond 1D and in curved coordinates, a scheme that is built from Cartesian 1D ones has second order at most. High orders get coarser grids. */
    private String withOrder(String text, boolean curved) {
        boolean line = !text.contains("\ny = ");
        double order = line && !curved ? claims.order() : Math.min(2, claims.order());
        double limit = Math.min(HIGHEST_LIMIT, (line ? FINE_SHARE : COARSE_SHARE) * order);
        String least = ".min_order = " + Math.rint(100 * limit) / 100;
        String layers = text.contains("[exact]") ? "\nvy" + least + "\nvz" + least : "";
        String limited = withGate(text, "rho" + least + layers);
        if (!line && !curved && order < 2) {
            // On these coarse grids, a first-order scheme would damp most of the flow, and its error could not grow
            // further.
            limited = TIME.matcher(limited).replaceFirst(time -> "time = " + Double.parseDouble(time.group(1)) / 5);
        }
        int share = order < 4 ? 8 : order < 6 ? 3 : 2;
        return withCells(
                limited,
                cells -> cells.stream()
                        .map(count -> Integer.toString(count * share / 8))
                        .toList());
    }

    private String withVelocities(String text) {
        String absent = "[uv][" + "xyz".substring(claims.velocities()) + "]";
        return claims.velocities() == 3
                ? text
                : text.replaceAll("(?m)^" + absent + "[ .].*\n|, " + absent + " = [^,]+", "");
    }

    private List<Direction> turn(Direction axis) {
        if (claims.dimensions() == 3) {
            return List.of(axis, axis.next(), axis.next().next());
        }
        return List.of(axis, axis == Direction.X ? Direction.Y : Direction.X, Direction.Z);
    }

    /** Turns the whole box, so that a code which treats all axes alike takes the same steps along each. */
    private String laid(String text, List<Direction> axes, boolean smooth) {
        String wide =
                text.replace("boundary = ", ACROSS_Y + (claims.dimensions() == 3 ? ACROSS_Z : "") + "boundary = ");
        if (text.contains("\"wall\"")) {
            wide = wide.replace("\"wall\"", sides(axes.get(0)));
        }
        String turned = Pattern.compile("\\b([vu]?)([xyz])\\b")
                .matcher(wide)
                .replaceAll(word ->
                        word.group(1) + axes.get("xyz".indexOf(word.group(2))).label());
        return withCells(turned, cells -> {
            List<Integer> fewer =
                    cells.size() <= 2 ? cells : smooth ? cells.subList(0, 2) : List.of(cells.get(0) / 2, cells.get(1));
            return fewer.stream().map(count -> shape(axes.get(0), count)).toList();
        });
    }

    private String shape(Direction along, int count) {
        return Direction.ALL.subList(0, claims.dimensions()).stream()
                .map(axis -> Integer.toString(axis == along ? count : CELLS_ACROSS))
                .collect(Collectors.joining("x", "\"", "\""));
    }

    /** Walls across the flow, and open sides for the gas that slides along them. */
    private String sides(Direction across) {
        List<String> names = List.of("left", "right", "bottom", "top", "back", "front");
        String open = claims.boundaries().contains(Side.Kind.OUTFLOW) ? "outflow" : "periodic";
        return IntStream.range(0, 2 * claims.dimensions())
                .mapToObj(k -> names.get(k) + " = \"" + (k / 2 == across.ordinal() ? "wall" : open) + "\"")
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private static String withCells(String text, Function<List<Integer>, List<String>> change) {
        return CELLS.matcher(text)
                .replaceAll(line -> "cells = "
                        + change.apply(Stream.of(line.group(1).split(", "))
                                .map(Integer::valueOf)
                                .toList()));
    }

    /** The gate is the last table of each case file. */
    private static String withGate(String text, String lines) {
        return text + (text.contains("[gate]") ? "" : "\n[gate]\n") + lines + "\n";
    }
}
