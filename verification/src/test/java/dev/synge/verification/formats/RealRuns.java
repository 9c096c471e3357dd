package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.verification.check.Check;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Real output of other codes, in a folder whose series.csv states each problem and whose expected.csv has its errors. */
record RealRuns(Path folder) {
    /** Returns a set of runs from the folder of -Dsynge.shared, or else the part of it that is among the resources. */
    static RealRuns named(String set) {
        String shared = System.getProperty("synge.shared", "");
        return new RealRuns(shared.isEmpty() ? Fixtures.resource(set) : Path.of(shared, set));
    }

    List<Map<String, String>> rows(String table) {
        try {
            List<String[]> lines = Files.readAllLines(folder.resolve(table)).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, lines.get(0).length)
                            .boxed()
                            .collect(Collectors.toMap(k -> lines.get(0)[k], k -> cells[k])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Problem problem(String series) {
        Map<String, String> row = new HashMap<>(rows("series.csv").stream()
                .filter(each -> each.get("series").equals(series))
                .findFirst()
                .orElseThrow());
        Map.of("gas", "eos", "vy_l", "vt_l", "vy_r", "vt_r")
                .forEach((name, other) -> row.putIfAbsent(name, row.get(other)));
        row.putIfAbsent("direction", "x");
        String template =
                "time = {t}\ngas.eos = '{gas}'\n" + (row.get("gamma").isEmpty() ? "" : "gas.gamma = {gamma}\n");
        for (String axis : List.of("x", "y", "z")) {
            if (row.getOrDefault(axis + "_max", "").matches("[\\d.]+")) {
                template += "domain.@ = [{@_min}, {@_max}]\n".replace("@", axis);
            } else if (!row.getOrDefault("k" + axis, "").matches("0?")) {
                template += "domain." + axis + " = [0, 1]\n";
            }
        }
        String state = "{ rho = {rho_@}, vx = {vx_@}, vy = {vy_@}, vz = {vz_@}, p = {p_@} }\n";
        String phase = Stream.of("x", "y", "z")
                .filter(axis -> !row.getOrDefault("k" + axis, "0").equals("0"))
                .map(axis -> "{k@}*(@ - ({v@})*t)".replace("@", axis))
                .collect(Collectors.joining(" + "));
        template += row.get("kind").equals("riemann")
                ? "[riemann]\ndirection = '{direction}'\nat = {x0}\nleft = " + state.replace('@', 'l') + "right = "
                        + state.replace('@', 'r')
                : "domain.boundary = 'periodic'\n[exact]\nvx = {vx}\nvy = {vy}\nvz = {vz}\np = {p}\nrho = '{rho0} + {amplitude}*sin(2*pi*("
                        + phase + "))'";
        return Problems.parse(
                "real",
                Pattern.compile("\\{(\\w+)}").matcher(template).replaceAll(key -> row.getOrDefault(key.group(1), "0")));
    }

    /** Checks one row of the expected.csv of refined, stretched and 3D meshes. */
    void assertMesh(Map<String, String> expected) {
        String series = expected.get("series");
        Path path = folder.resolve(series).resolve(expected.get("folder"));
        if (series.matches(".*/(cylinder|spherical).*")) {
            assertThatThrownBy(() -> Sums.read(problem(series), path))
                    .hasMessageContainingAll(series.contains("cylinder") ? "axisymmetric" : "spherical", "cartesian");
            Problem curved = problem(series)
                    .withGeometry(series.contains("cylinder") ? Geometry.AXISYMMETRIC : Geometry.SPHERICAL);
            assertThat(Sums.of(curved, path).cells).hasToString(expected.get("cells"));
            if (curved.whyNotExact().isEmpty()) {
                assertThat(Check.of(curved)
                                .run(List.of(path))
                                .series()
                                .get(0)
                                .finest()
                                .measurement()
                                .error(Field.RHO)
                                .orElseThrow()
                                .l1())
                        .isCloseTo(Double.parseDouble(expected.get("l1_rho")), withinPercentage(0.01));
            }
            return;
        }
        Sums sums = Sums.of(problem(series), path);
        assertThat(sums.cells).hasToString(expected.get("cells"));
        assertThat(sums.of(Field.RHO))
                .as(path.toString())
                .isCloseTo(Double.parseDouble(expected.get("l1_rho")), withinPercentage(0.01));
        // The other variables have no reference, but a velocity or an energy of the wrong kind would be far off.
        assertThat(sums.output.fields()).contains(Field.VX, Field.P);
        assertThat(sums.of(Field.VX) + sums.of(Field.VY) + sums.of(Field.VZ)).isLessThan(0.05);
        assertThat(sums.of(Field.P)).isLessThan(0.35);
        assertThat(sums.output.mesh().kind())
                .isEqualTo(
                        series.matches(".*/[sa]mr.*")
                                ? Mesh.Kind.REFINED
                                : series.contains("stretched") ? Mesh.Kind.STRETCHED : Mesh.Kind.UNIFORM);
        assertThat(sums.output.statesTime()).isTrue();
        assertThat(sums.output.notes())
                .allMatch(note -> (series.contains("ghosts") && note.contains("4 ghost cells"))
                        || (series.startsWith("amrvac") && note.contains("taken as unstretched")));
    }
}
