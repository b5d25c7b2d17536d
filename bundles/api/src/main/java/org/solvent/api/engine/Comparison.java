package org.solvent.api.engine;

import java.util.List;
import org.solvent.api.solver.Estimate;

/**
 * What every solver made of one question.
 *
 * @param results the answers, best ranked first
 * @param declined each other solver's reason
 * @param failures what went wrong with solvers that took the question on
 * @param disagreements the pairs of answers that lie further apart than their stated errors allow
 */
public record Comparison(
        List<Result<Estimate>> results, List<String> declined, List<String> failures, List<String> disagreements) {
    public Comparison {
        results = List.copyOf(results);
        declined = List.copyOf(declined);
        failures = List.copyOf(failures);
        disagreements = List.copyOf(disagreements);
    }
}
