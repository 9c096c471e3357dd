package dev.synge.benchmarks.internal.present;

import dev.synge.benchmarks.internal.FluxCosts;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.BarChart;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.internal.SolverParts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The cost of one interface, for the terminal and as a page. */
public final class FluxReport implements Report {
    private static final String FACES = "These faces are synthetic, and the worst case. Each row of " + FluxCase.FACES
            + " has relative jumps from 0.001 to"
            + " 0.5 and the paper's collision time for 400 cells. The error is the largest deviation from a converged"
            + " quadrature, in units of the energy density. A flux without integrals has none, and is"
            + " compared with its scalar form. A Runge-Kutta step evaluates its flux twice."
            + " The cases are timed one after another, so their times drift with the machine: quote the ratios above.";

    private final FluxCosts costs;

    /** Takes what was measured. */
    public FluxReport(FluxCosts costs) {
        this.costs = costs;
    }

    @Override
    public String text() {
        String ratios = ratios().text() + "\n" + ratiosMethod() + "\n";
        return costs.fluxes().isEmpty()
                ? ratios
                : String.join(
                        "\n",
                        fluxes(true).text(),
                        fluxes(false).text(),
                        stages().text(),
                        Report.method(costs.machine(), costs.effort(), List.of()),
                        "",
                        ratios);
    }

    private String ratiosMethod() {
        return Report.method(costs.machine(), costs.effort().forPairs(), costs.unsettled())
                + " The two schemes take turns, and each ratio is taken within a sample. For an interface both have a tolerance of 1e-"
                + FluxCosts.HEADLINE_DIGITS
                + ", and for a step their defaults. Times are for a face, or for a cell update.";
    }

    @Override
    public String html() {
        Page page = new Page("The cost of one interface")
                .heading("Full BGK against sBGK")
                .paragraph(ratiosMethod())
                .table(ratios());
        if (costs.fluxes().isEmpty()) {
            return page.html();
        }
        page.heading("How single fluxes are timed")
                .paragraph(Report.method(costs.machine(), costs.effort(), List.of()))
                .paragraph(FACES);
        Table atDefaults = fluxes(true);
        if (!atDefaults.rows().isEmpty()) {
            page.heading("Every flux at its default tolerance").figures(bars()).table(atDefaults);
        }
        Table atOtherTolerances = fluxes(false);
        if (!atOtherTolerances.rows().isEmpty()) {
            page.heading("Cost against tolerance")
                    .paragraph("sbgk-triple is sBGK with its half-space moments taken by the triple quadrature.")
                    .figures(List.of(tolerances()))
                    .table(atOtherTolerances);
        }
        if (!costs.stages().isEmpty()) {
            page.heading("Where sBGK's time goes (2D, warm)").table(stages());
        }
        return page.html();
    }

    /** Returns the ratios of the two BGK schemes. */
    public Table ratios() {
        List<List<String>> rows = costs.pairs().stream()
                .map(pair -> List.of(
                        pair.what().wholeStep() ? "step" : "interface",
                        pair.what().source().label(),
                        pair.timing().ratio().toString(),
                        pair.what().source().size(),
                        pair.what().kernel().label(),
                        Numbers.significant(pair.timing().full(), 2),
                        Numbers.significant(pair.timing().simple(), 2)))
                .toList();
        return new Table(List.of("of one", "faces", "bgk / sbgk", "grid", "kernel", "bgk ns", "sbgk ns"), 2, rows);
    }

    private Table fluxes(boolean defaults) {
        List<List<String>> rows = costs.fluxes().stream()
                .filter(flux -> (flux.what().digits() == 0) == defaults)
                .map(flux -> List.of(
                        flux.what().scheme(),
                        flux.what().dimensions() + "D",
                        flux.what().regime().label(),
                        flux.what().kernel().label(),
                        defaults ? "default" : "1e-" + flux.what().digits(),
                        Report.time(flux.timing()),
                        Numbers.significant(flux.timing().bytes(), 3),
                        String.format(Locale.ROOT, "%.1e", flux.error())))
                .toList();
        return new Table(
                List.of("scheme", "faces", "state", "kernel", "tolerance", "ns/interface", "bytes", "error"), 4, rows);
    }

    private Table stages() {
        List<List<String>> rows = new ArrayList<>();
        for (FluxCosts.Stage stage : costs.stages()) {
            double total = costs.stages().stream()
                    .filter(other -> other.kernel() == stage.kernel())
                    .mapToDouble(other -> other.timing().mean())
                    .sum();
            String share = Numbers.fixed(100 * stage.timing().mean() / total, 0) + "%";
            rows.add(List.of(stage.stage().label(), stage.kernel().label(), Report.time(stage.timing()), share));
        }
        return new Table(List.of("stage of sbgk", "kernel", "ns/interface", "share"), 2, rows);
    }

    private List<BarChart> bars() {
        Map<String, List<BarChart.Bar>> charts = new LinkedHashMap<>();
        for (FluxCosts.Flux flux : costs.fluxes()) {
            FluxCase what = flux.what();
            if (what.digits() == 0) {
                int group = Schemes.all().indexOf(SolverParts.scheme(what.scheme()));
                charts.computeIfAbsent(
                                what.dimensions() + "D, " + what.kernel().label() + " kernels",
                                title -> new ArrayList<>())
                        .add(new BarChart.Bar(
                                what.regime().label() + ", " + what.scheme(),
                                group,
                                flux.timing().mean(),
                                flux.timing().error()));
            }
        }
        return charts.entrySet().stream()
                .map(chart -> new BarChart(chart.getKey(), "ns per interface", chart.getValue()))
                .toList();
    }

    private LinePlot tolerances() {
        LinePlot plot =
                new LinePlot("Warm faces, fastest kernels", "tolerance", "ns per interface").logarithmic(true, true);
        KernelKind fastest = costs.machine().vectorBits() > 0 ? KernelKind.VECTOR : KernelKind.SCALAR;
        Map<String, List<FluxCosts.Flux>> curves = costs.fluxes().stream()
                .filter(flux -> flux.what().digits() > 0 && flux.what().kernel() == fastest)
                .collect(Collectors.groupingBy(
                        flux -> flux.what().scheme() + ", " + flux.what().dimensions() + "D",
                        LinkedHashMap::new,
                        Collectors.toList()));
        curves.forEach((name, points) -> plot.add(new Curve(
                name,
                Curve.Style.LINE_AND_POINTS,
                points.stream().mapToDouble(flux -> flux.what().tolerance()).toArray(),
                points.stream().mapToDouble(flux -> flux.timing().mean()).toArray())));
        return plot;
    }
}
