package org.solvent.commands.company;

import java.util.List;
import java.util.stream.Collectors;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ProgrammeAnalysis;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;

/** Programmes and their figures as a broker writes them. */
final class ProgrammeWords {
    /** Expected profits and capitals are compared, not booked, so they are shown to this share of themselves. */
    static final double SHOWN = 1e-4;

    private ProgrammeWords() {}

    /** Such as {@code property: 20 xs 10, 90% of 170 xs 30; quota: 30% ceded}. */
    static String programme(CompanyModel company) {
        List<String> bought = company.treaties().stream()
                .filter(treaty -> !terms(treaty).isEmpty())
                .map(treaty -> treaty.name() + ": " + terms(treaty))
                .toList();
        return bought.isEmpty() ? "no reinsurance" : String.join("; ", bought);
    }

    /** Empty if none of the treaty is placed. */
    static String terms(ReinsuranceTreaty treaty) {
        return treaty.retained() < 1
                ? percent(1 - treaty.retained()) + " ceded"
                : treaty.layers().stream()
                        .filter(layer -> layer.share() > 0)
                        .map(ProgrammeWords::cover)
                        .collect(Collectors.joining(", "));
    }

    static String cover(Layer layer) {
        return (layer.share() < 1 ? percent(layer.share()) + " of " : "")
                + (Double.isFinite(layer.limit()) ? Cells.brief(layer.limit()) : "unlimited") + " xs "
                + Cells.brief(layer.retention());
    }

    static String percent(double share) {
        return Cells.rounded(100 * share, 3) + "%";
    }

    /** A level such as 99.95%, which three digits would round to 100%. */
    static String level(double probability) {
        return Cells.brief(100 * probability) + "%";
    }

    static String money(double amount, double error) {
        String size = Cells.grouped(Cells.measured(Math.abs(amount), Math.max(error, SHOWN * Math.abs(amount))));
        return amount < -error ? "-" + size : size;
    }

    static RequiredCapital capital(ProgrammeAnalysis.Outcome outcome) {
        return outcome.capital().rows().get(0);
    }

    /** What the capitals mean, to follow "holds". */
    static String basis(Question question, double target) {
        double horizon = question.horizons()[0];
        boolean atYearEnds = question.events().contains(CompanyModel.YEAR_END_RUIN);
        String when = Double.isInfinite(horizon)
                ? "ever"
                : "within " + Cells.brief(horizon) + (horizon == 1 ? " year" : " years");
        return "ruin " + when + ", checked " + (atYearEnds ? "at each year's end" : "continuously") + ", to "
                + percent(target);
    }
}
