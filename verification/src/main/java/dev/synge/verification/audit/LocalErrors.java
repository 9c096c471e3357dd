package dev.synge.verification.audit;

import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks at errors in single cells, which the L1 norm hides. */
final class LocalErrors {
    private LocalErrors() {}

    static ProblemResult added(Entry entry, ProblemResult result) {
        if (!result.passed()) {
            return result;
        }
        return switch (entry.file()) {
            case "contact" -> atAContact(result);
            case "curved-centre" -> onTheAxis(result, entry.geometry());
            default -> result;
        };
    }

    /** Says how many cells a contact at rest has spread over. That is a property of the flux, and not a fault. */
    private static ProblemResult atAContact(ProblemResult contact) {
        Evidence evidence = contact.grids().get(0).evidence();
        long smeared = Arrays.stream(evidence.errorsAlongLine(Field.RHO))
                .filter(error -> error > Threshold.SMALL.value())
                .count();
        return withRemarks(
                contact,
                smeared == 0
                        ? "The flux keeps a contact at rest sharp, as HLLC does."
                        : "The scheme smears a contact at rest over " + smeared + " cells, as HLL and LLF fluxes do.");
    }

    /**
     * The cells on an axis have almost no volume, so the largest error must fall too. At the centre of a sphere that
     * cannot be demanded: the correct source 2 p / r is a third too large in the first cell of every grid.
     */
    private static ProblemResult onTheAxis(ProblemResult result, Geometry geometry) {
        List<Measurement> grids = result.grids();
        double coarse = grids.get(0).error(Field.RHO).orElseThrow().linf();
        double fine = grids.get(grids.size() - 1).error(Field.RHO).orElseThrow().linf();
        double order = Math.log(coarse / fine) / Math.log(2) / (grids.size() - 1);
        if (order >= Threshold.FALLING.value() || fine <= Threshold.TYPED_DIGITS.value()) {
            return withRemarks(result);
        }
        String seen = String.format(Locale.ROOT, "the largest error of rho stays at %.1e as the grid is refined", fine);
        if (geometry == Geometry.SPHERICAL) {
            return withRemarks(
                    result,
                    "At the centre of a sphere, " + seen
                            + ". A pressure source that is written as a difference of areas avoids that.");
        }
        Finding stalled = new Finding(
                Finding.Subject.ORDER,
                Optional.of(Field.RHO),
                Finding.Status.MISSED,
                order,
                Threshold.FALLING.value(),
                seen,
                Reason.LOW_ORDER);
        return result.with(new Judgement(
                Judgement.Outcome.FAIL,
                Stream.concat(Stream.of(stalled), result.judgement().findings().stream())
                        .toList(),
                result.judgement().notes()));
    }

    private static ProblemResult withRemarks(ProblemResult result, String... remarks) {
        return result.with(
                new Judgement(result.judgement().outcome(), result.judgement().findings(), List.of(remarks)));
    }
}
