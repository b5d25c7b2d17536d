package org.solvent.commands.company;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Row;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ProgrammeAnalysis.Frontier;
import org.solvent.api.company.ProgrammeAnalysis.Outcome;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.commands.output.Cells;

/** The programmes of a search, as rows and as a chart. */
final class ProgrammeListing {
    private final CompanyModel written;
    private final Frontier frontier;
    private final Optional<Scenario<Outcome>> best;
    private final double costOfCapital;
    private final Set<Scenario<Outcome>> efficient = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Long> namesakes;

    ProgrammeListing(Frontier frontier, Optional<Scenario<Outcome>> best, double costOfCapital, CompanyModel written) {
        this.written = written;
        this.frontier = frontier;
        this.best = best;
        this.costOfCapital = costOfCapital;
        efficient.addAll(frontier.efficient());
        namesakes =
                frontier.all().stream().collect(Collectors.groupingBy(ProgrammeListing::words, Collectors.counting()));
    }

    private static String words(Scenario<Outcome> programme) {
        return ProgrammeWords.programme((CompanyModel) programme.built().model());
    }

    private boolean isAsWritten(Scenario<Outcome> programme) {
        return ((CompanyModel) programme.built().model()).treaties().equals(written.treaties());
    }

    /** People see the programme as written even when it is beaten, since that is what they compare with. */
    List<Row> table(boolean all) {
        return frontier.all().stream()
                .filter(programme -> all || efficient.contains(programme) || isAsWritten(programme))
                .map(this::forPeople)
                .toList();
    }

    Row forPrograms(Scenario<Outcome> programme, String event) {
        Outcome outcome = programme.answer();
        return Row.from(ProgrammeWords.capital(outcome))
                .with("event", event)
                .with("expectedProfit", outcome.expectedProfit(), "profitError", outcome.profitError())
                .with("programme", words(programme), "efficient", efficient.contains(programme))
                .withSolver(outcome.capital().solver())
                .withSettings(programme.settings());
    }

    private Row forPeople(Scenario<Outcome> programme) {
        Outcome outcome = programme.answer();
        RequiredCapital capital = ProgrammeWords.capital(outcome);
        String afterCost = ProgrammeWords.money(
                outcome.expectedProfit() - costOfCapital * capital.capital(),
                outcome.profitError() + costOfCapital * capital.error());
        String verdict = best.equals(Optional.of(programme)) ? "best" : efficient.contains(programme) ? "" : "beaten";
        // A setting that the words leave out, such as a commission, must still tell the rows apart.
        String more = namesakes.getOrDefault(words(programme), 1L) > 1 ? " " + Cells.brief(programme.settings()) : "";
        return Row.of("capital", ProgrammeWords.money(capital.capital(), capital.error()), "error", capital.error())
                .with("expectedProfit", ProgrammeWords.money(outcome.expectedProfit(), outcome.profitError()))
                .with(
                        "afterCapitalCost",
                        afterCost,
                        "verdict",
                        verdict,
                        "programme",
                        words(programme) + more + (isAsWritten(programme) ? " (as written)" : ""));
    }

    Chart chart() {
        Stream<Scenario<Outcome>> beaten = frontier.all().stream().filter(programme -> !efficient.contains(programme));
        return Chart.of("Expected profit against capital", "capital", "expected profit")
                .with("beaten", Chart.Style.DOTS, 2, points(beaten))
                .with("efficient", Chart.Style.LINE, 0, points(frontier.efficient().stream()))
                .with("efficient", Chart.Style.DOTS, 0, points(frontier.efficient().stream()))
                .with("best", Chart.Style.DOTS, 1, points(best.stream()));
    }

    private static Stream<double[]> points(Stream<Scenario<Outcome>> programmes) {
        return programmes.map(Scenario::answer).map(outcome ->
                new double[] {ProgrammeWords.capital(outcome).capital(), outcome.expectedProfit()});
    }
}
