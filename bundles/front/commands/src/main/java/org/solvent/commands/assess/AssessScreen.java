package org.solvent.commands.assess;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.claims.Claims;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;

/** An assessment in words, for the one screen and for the head of the report. It speaks of the shortest horizon. */
record AssessScreen(Claims claims, AssessRequest request, Assessment assessment) {
    /** With these, the screen and its notes fit in 35 lines. */
    private static final int MOST_HORIZONS = 4;

    private static final int MOST_CANDIDATES = 4;
    /** A share of the ruin is known to about this. */
    private static final double STEP = 0.1;
    /** Smaller weights and chances are not told apart. */
    private static final double LEAST_SHARE = 0.01;

    private Assessment.Recommendation first() {
        return assessment.recommendations().get(0);
    }

    private static String within(double horizon) {
        return RuinCharts.within(horizon, horizon == 1 ? " year" : " years");
    }

    String answer() {
        String goal =
                "the chance of ruin " + within(first().horizon()) + " to " + Cells.brief(100 * first().target()) + "%";
        return Double.isFinite(first().capital())
                ? "The recommended capital is " + Amounts.within(first()).atLeast(first().capital()) + ", which holds "
                        + goal + "."
                : "There is no recommended capital: these claims cannot bound the amount that holds " + goal + ".";
    }

    String range() {
        return Double.isInfinite(first().low())
                ? "Under nearly every law that the claims allow, no capital is enough."
                : "It allows for what the claims leave unknown. The true need is "
                        + Amounts.within(first()).of(first()) + ", with 90% confidence.";
    }

    List<Row> byHorizon() {
        return assessment.recommendations().stream()
                .map(advice -> {
                    Amounts amounts = Amounts.within(advice);
                    return Row.of(
                            "ruin", within(advice.horizon()),
                            "recommended", amounts.atLeast(advice.capital()),
                            "best estimate", amounts.nearest(advice.bestEstimate()),
                            "90% range", amounts.of(advice));
                })
                .toList();
    }

    List<Row> candidates() {
        return assessment.candidates().stream()
                .map(candidate -> Row.of(
                        "candidate",
                        candidate.name(),
                        "weight",
                        Amounts.chance(candidate.weight(), LEAST_SHARE),
                        "BIC",
                        Math.round(candidate.bic()),
                        "capital " + within(first().horizon()) + ", if true",
                        Amounts.within(first()).nearest(candidate.capitals().get(0))))
                .toList();
    }

    /** Each assumption, after its name. */
    Row assumptions() {
        return Row.of(
                "Claims",
                claims.sentence(),
                "Frequency",
                FitRows.frequency(assessment.fitted()),
                "Premium",
                request.fit().loading().isPresent()
                        ? new Amounts(4).nearest(assessment.premium()) + " a year, at a loading of "
                                + Cells.brief(100 * request.fit().loading().getAsDouble()) + "%"
                        : Cells.brief(assessment.premium()) + " a year, as given");
    }

    List<String> drivers() {
        List<String> drivers = new ArrayList<>();
        double unseen = first().unseenShare();
        if (Double.isFinite(unseen)) {
            String share = unseen > 1 - STEP / 2
                    ? "nearly all"
                    : unseen < STEP / 2 ? "almost none" : "about " + Amounts.chance(STEP * Math.rint(unseen / STEP), 0);
            drivers.add((unseen >= 0.5 ? "The tail: " : "Claims adding up: ") + share
                    + " of the ruin is due to claims larger than the largest seen, "
                    + Amounts.PLAIN.nearest(FitRows.largest(claims.observations())) + ".");
        }
        drivers.add("The margin: expected claims are "
                + Amounts.within(assessment.expectedClaims()).of(assessment.expectedClaims())
                + " a year, and exceed the premium with a chance of "
                + Amounts.chance(assessment.underpricedChance(), LEAST_SHARE) + ".");
        return drivers;
    }

    void show(Output output) {
        output.line(answer());
        output.line(range());
        output.line("");
        showSome(byHorizon(), MOST_HORIZONS, output);
        if (assessment.recommendations().size() > MOST_HORIZONS) {
            output.line("The longer horizons are in --table recommendation.");
        }
        output.line("");
        showSome(candidates(), MOST_CANDIDATES, output);
        output.line("");
        output.line("What drives it");
        drivers().forEach(driver -> output.line("  " + driver));
        output.line("");
        assumptions()
                .forEach((name, text) -> output.line(name + " ".repeat("Frequency  ".length() - name.length()) + text));
    }

    private static void showSome(List<Row> rows, int most, Output output) {
        output.show(rows.subList(0, Math.min(most, rows.size())));
    }

    void showHint(Output output) {
        output.line("For more, give --table candidates, --capital LIST or --report FILE.");
    }

    /** The long tables. */
    void showPlain(RuinTables plain, Output output) {
        output.line("Fitted law "
                + Cells.brief(assessment.fitted().laws().get(0).law().definition()));
        output.line("");
        output.show(assessment.fitted().laws().stream().map(FitRows::figures).toList());
        output.line("");
        output.line("Ruin probability (fitted: if the fitted law were true; observed: under the claims as they are)");
        output.show(AssessTables.ruin(plain));
        output.line("");
        output.line("Capital needed for a ruin probability of " + Cells.brief(100 * request.target())
                + "%, with no allowance for estimation error");
        output.show(AssessTables.requiredCapital(plain));
        if (plain.parts().get(0).capitalBand().isPresent()) {
            output.footer(
                    "The bands hold 90% of the resamples of the claims: refitted for the fitted rows, and as they are for the observed.");
        }
    }
}
