package org.solvent.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solvent.api.engine.Result;
import org.solvent.api.solver.Estimate;

/** Whether solvers' answers to one question lie within their stated errors of each other. */
final class Agreement {
    private Agreement() {}

    /** For each pair of solvers that disagree, the point where they do so most. */
    static List<String> disagreements(List<Result<Estimate>> results) {
        List<String> found = new ArrayList<>();
        for (int a = 0; a < results.size(); a++) {
            for (int b = a + 1; b < results.size(); b++) {
                worst(results.get(a), results.get(b)).ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<String> worst(Result<Estimate> first, Result<Estimate> second) {
        String worst = null;
        double most = 0;
        for (int k = 0; k < first.rows().size(); k++) {
            Estimate a = first.rows().get(k);
            Estimate b = second.rows().get(k);
            double gap = Math.abs(a.probability() - b.probability());
            double allowed = a.error() + b.error();
            if (gap - allowed > most) {
                most = gap - allowed;
                worst = String.format(
                        Locale.ROOT,
                        "%s and %s differ by %.2e at capital %s and horizon %s, where their errors allow %.2e",
                        first.solver(),
                        second.solver(),
                        gap,
                        a.capital(),
                        a.horizon(),
                        allowed);
            }
        }
        return Optional.ofNullable(worst);
    }
}
