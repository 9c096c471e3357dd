package dev.synge.verification.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Applies the rules of docs/verdicts.md, and a gate's limits, to a series.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class Grader {
    private Grader() {}

    /** Judges a series. */
    public static Judgement judge(Convergence series, Limits limits, Brief brief) {
        FindingCollector findings = new FindingCollector();
        List<Finding> defects =
                series.grids().stream().flatMap(grid -> grid.defects().stream()).toList();
        // The finest grid's defect of each kind stands for the others, and no order or total means anything beside it.
        defects.stream()
                .collect(Collectors.toMap(
                        defect -> List.of(defect.subject(), defect.field()),
                        defect -> defect,
                        (coarser, finer) -> finer,
                        LinkedHashMap::new))
                .values()
                .forEach(findings::add);
        if (defects.isEmpty()) {
            ErrorRules.judge(series, limits, brief, findings);
            TimeRule.judge(series, brief, findings);
            MotionRule.judge(series, findings);
            new TotalsRule(series, limits, brief, findings).judge();
            InvariantRules.judge(series, findings);
            series.spacingNote().ifPresent(findings::note);
        }
        AngularMomentum.note(series.finest()).ifPresent(findings::note);
        return findings.close();
    }
}
