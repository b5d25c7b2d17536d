package org.solvent.commands.assess;

import java.util.stream.IntStream;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.Timing;
import org.solvent.api.command.Row;
import org.solvent.api.fit.Observations;
import org.solvent.api.model.TrendModel;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.ClaimsSummary;
import org.solvent.io.Words;

/** Claims and their fits, as rows and sentences. */
final class FitRows {
    private FitRows() {}

    /** The field {@code data}. */
    static Row data(Claims claims, FittedClaims fitted) {
        Row row = ClaimsSummary.of(claims, fitted.timing());
        return fitted.intensity()
                .filter(given -> fitted.timing().isEmpty())
                .map(given -> row.with("frequency", given.at(0)))
                .orElse(row);
    }

    static double largest(Observations claims) {
        return IntStream.range(0, claims.size())
                .mapToDouble(claims::amount)
                .max()
                .orElseThrow();
    }

    static Row withLaw(FittedClaims.FittedLaw fit) {
        return Row.of("family", fit.family(), "law", fit.law().definition()).withAll(figures(fit));
    }

    /** A fit without its law, which is too wide for a table. */
    static Row figures(FittedClaims.FittedLaw fit) {
        Row row = Row.of(
                        "family",
                        fit.family(),
                        "logLikelihood",
                        fit.logLikelihood(),
                        "parameters",
                        fit.parameters(),
                        "bic",
                        fit.bic())
                .withAll(statistics(fit.distances(), ""));
        return fit.pValues().map(p -> row.withAll(statistics(p, "P"))).orElse(row);
    }

    private static Row statistics(FittedClaims.Statistics figures, String suffix) {
        return Row.of(
                "ks" + suffix, figures.ks(),
                "kuiper" + suffix, figures.kuiper(),
                "cramerVonMises" + suffix, figures.cramerVonMises(),
                "andersonDarling" + suffix, figures.andersonDarling());
    }

    /** How often claims come, for a fit that has an intensity. */
    static String frequency(FittedClaims fitted) {
        TrendModel.Intensity intensity = fitted.intensity().orElseThrow();
        if (fitted.timing().isEmpty()) {
            return Cells.brief(intensity.at(0)) + " a year, as given";
        }
        Timing timing = fitted.timing().get();
        String level = intensity.at(intensity.until()) == intensity.at(0)
                ? Cells.rounded(intensity.at(0), 5)
                : "now " + Cells.rounded(intensity.at(0), 5) + " and then up to year " + Cells.brief(intensity.until())
                        + " moving to " + Cells.rounded(Math.rint(1e6 * intensity.at(intensity.until())) / 1e6, 5);
        return level + " a year"
                + timing.column()
                        .map(column -> ", from the column " + Words.quoted(column))
                        .orElse("") + " (" + timing.from() + " to " + timing.to() + ")";
    }
}
