package org.solvent.analysis.programme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.company.ProgrammeAnalysis;
import org.solvent.api.company.ProgrammeAnalysis.Outcome;
import org.solvent.api.engine.RequiredCapital;

/** The programmes for which no other gives both more expected profit and less capital. */
final class EfficientProgrammes implements ProgrammeAnalysis.Frontier {
    /** Capitals this uncertain, as a share of their size, can put a programme on the wrong side of the frontier. */
    private static final double ROUGH = 1e-3;

    private final List<Scenario<Outcome>> all;
    private final List<Scenario<Outcome>> efficient = new ArrayList<>();
    private final Sweep sweep;
    private final List<String> notes;

    EfficientProgrammes(List<Scenario<Outcome>> weighed, Sweep sweep, List<String> warnings) {
        this.sweep = sweep;
        notes = new ArrayList<>(warnings);
        all = weighed.stream()
                .sorted(Comparator.<Scenario<Outcome>>comparingDouble(
                                programme -> capital(programme).capital())
                        .thenComparingDouble(programme -> -programme.answer().expectedProfit()))
                .toList();
        int close = 0;
        for (Scenario<Outcome> programme : all) {
            if (efficient.isEmpty()) {
                efficient.add(programme);
                continue;
            }
            Scenario<Outcome> rival = efficient.get(efficient.size() - 1);
            RequiredCapital own = capital(programme);
            if (earnsMore(programme.answer(), rival.answer())) {
                efficient.add(programme);
            } else if (own.error() > ROUGH * own.capital()
                    && efficient.stream().noneMatch(other -> surelyBeats(other, programme))) {
                close++;
            }
        }
        if (close > 0) {
            notes.add(close + " of the programmes left out are beaten only by less than the errors of the capitals;"
                    + " a smaller --tolerance would settle it");
        }
    }

    private static RequiredCapital capital(Scenario<Outcome> programme) {
        return programme.answer().capital().rows().get(0);
    }

    /** More capital for a profit that is the same to within its errors is no bargain. */
    private static boolean earnsMore(Outcome one, Outcome other) {
        return one.expectedProfit() - one.profitError() > other.expectedProfit() + other.profitError();
    }

    private static boolean surelyBeats(Scenario<Outcome> one, Scenario<Outcome> other) {
        return !earnsMore(other.answer(), one.answer())
                && capital(one).capital() + capital(one).error()
                        <= capital(other).capital() - capital(other).error();
    }

    @Override
    public List<Scenario<Outcome>> all() {
        return all;
    }

    @Override
    public List<Scenario<Outcome>> efficient() {
        return List.copyOf(efficient);
    }

    @Override
    public Optional<Scenario<Outcome>> best(double costOfCapital, double mostCapital, double leastProfit) {
        return efficient.stream()
                .filter(programme -> Double.isFinite(capital(programme).capital())
                        && capital(programme).capital() <= mostCapital
                        && programme.answer().expectedProfit() >= leastProfit)
                .max(Comparator.comparingDouble(programme -> programme.answer().expectedProfit()
                        - costOfCapital * capital(programme).capital()));
    }

    @Override
    public Sweep sweep() {
        return sweep;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
