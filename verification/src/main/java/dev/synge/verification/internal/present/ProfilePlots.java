package dev.synge.verification.internal.present;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Plots of the variables along x. */
final class ProfilePlots {
    private ProfilePlots() {}

    /** Returns one plot for each variable, leaving out a vy that is zero throughout. */
    static List<LinePlot> of(String where, Optional<Profile> exact, Map<String, Profile> profiles, Style style) {
        List<Profile> all =
                Stream.concat(exact.stream(), profiles.values().stream()).toList();
        List<LinePlot> plots = new ArrayList<>();
        for (Variable variable : Variable.values()) {
            DoubleSummaryStatistics range = all.stream()
                    .flatMapToDouble(profile -> Arrays.stream(profile.of(variable)))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (variable == Variable.VY && range.getMin() == 0 && range.getMax() == 0) {
                continue;
            }
            boolean manyDecades = (variable == Variable.RHO || variable == Variable.P)
                    && range.getMin() > 0
                    && range.getMax() > 2000 * range.getMin();
            LinePlot plot =
                    new LinePlot(variable.label() + where, "x", variable.label()).logarithmic(false, manyDecades);
            profiles.forEach((name, profile) -> plot.add(new Curve(name, style, profile.x(), profile.of(variable))));
            exact.ifPresent(
                    profile -> plot.add(new Curve("exact", Style.REFERENCE, profile.x(), profile.of(variable))));
            plots.add(plot);
        }
        return plots;
    }
}
