package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Reads a series of grids from files and folders: of each run, the most precise snapshot nearest the problem's time. */
public final class Outputs {
    private final Problem problem;
    private final Optional<VelocityKind> velocity;

    private Outputs(Problem problem, Optional<VelocityKind> velocity) {
        this.problem = problem;
        this.velocity = velocity;
    }

    /** Returns the outputs from coarse to fine, and adds to the notes what was skipped. */
    public static List<Output> read(
            List<Path> paths,
            Problem problem,
            List<String> columns,
            Optional<VelocityKind> velocity,
            List<String> notes) {
        for (String column : columns) {
            if (Quantity.named(column).isEmpty() && !column.strip().matches("[-_]?|(?i)skip")) {
                throw new InputException("unknown column '" + column
                        + "'; use x, y, rho, vx, vy, ux, uy, p, D, mx, my, E, or - to skip one");
            }
        }
        Outputs reader = new Outputs(problem, velocity);
        List<Part> parts = new Finder(columns, notes).find(paths);
        List<Output> outputs = new ArrayList<>(reader.loneTables(
                parts.stream().filter(part -> part.run().isEmpty()).toList()));
        parts.stream()
                .filter(part -> part.run().isPresent())
                .collect(Collectors.groupingBy(Part::run, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(run -> outputs.add(reader.read(reader.choose(run))));
        outputs.sort(Comparator.comparingLong(output -> output.solution().grid().cells()));
        for (int k = 0; k < outputs.size(); k++) {
            Output output = outputs.get(k);
            if (output.solution().time() == 0) {
                throw new InputException(
                        output.source() + " holds the initial data, at t = 0, and there is no later snapshot");
            }
            if (k > 0
                    && output.solution().grid().cells()
                            == outputs.get(k - 1).solution().grid().cells()) {
                throw sameGrid(outputs.get(k - 1), output);
            }
        }
        return outputs;
    }

    private List<Part> choose(List<Part> run) {
        if (run.stream().anyMatch(part -> part.time().isEmpty())
                && run.stream().map(Part::snapshot).distinct().count() > 1) {
            throw new InputException(run.get(0).file()
                    + " is one of several snapshots that do not all state their time; give the one to grade");
        }
        double nearest = run.stream()
                .mapToDouble(part -> distance(part.time().orElse(problem.time())))
                .min()
                .orElseThrow();
        Part best = run.stream()
                .filter(part ->
                        !(distance(part.time().orElse(problem.time())) > nearest + Assembly.SAME_TIME * problem.time()))
                .max(Comparator.comparingDouble(Part::precision))
                .orElseThrow();
        return run.stream()
                .filter(part -> part.snapshot().equals(best.snapshot()))
                .toList();
    }

    /** Only its cells tell whether a table is another grid, or another time of the same one. */
    private List<Output> loneTables(List<Part> tables) {
        Map<String, Output> byFolderAndGrid = new LinkedHashMap<>();
        for (Part table : tables) {
            Output output = read(List.of(table));
            byFolderAndGrid.merge(
                    Part.run(table.file(), output.solution().grid().label()).orElseThrow(), output, (first, second) -> {
                        if (!first.statesTime()
                                || !second.statesTime()
                                || first.solution().time() == second.solution().time()) {
                            throw sameGrid(first, second);
                        }
                        return distance(first.solution().time())
                                        <= distance(second.solution().time())
                                ? first
                                : second;
                    });
        }
        return List.copyOf(byFolderAndGrid.values());
    }

    private Output read(List<Part> blocks) {
        Cells cells = new Cells();
        OptionalDouble time = blocks.get(0).time();
        for (Part block : blocks) {
            if (!block.time().equals(time)) {
                throw new InputException(block.file() + " is at another time than "
                        + blocks.get(0).file() + "; is it left from an earlier run?");
            }
            Finder.guarded(block.file(), () -> {
                block.reader().addTo(cells);
                return cells;
            });
        }
        return Assembly.of(cells, time, problem, velocity);
    }

    /** The initial data are never what is meant. */
    private double distance(double time) {
        return time == 0 ? Double.MAX_VALUE : Math.abs(time - problem.time());
    }

    private static InputException sameGrid(Output first, Output second) {
        return new InputException(first.source() + " and " + second.source() + " are the same grid twice, with "
                + second.solution().grid().label() + " cells; give one of them");
    }
}
