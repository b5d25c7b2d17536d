package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.loss.LossFigure;

/** Lists the figures of an answer that plainly simulated years contradict. */
final class Audit {
    /** Thousands of figures are checked, some of skewed amounts. */
    private static final double DEVIATIONS = 5.5;

    private static final double ROUNDING = 1e-9;

    private final CompanyModel company;
    private final Figures figures;
    private final PlainYears plain;
    private final int years;
    private final boolean lightTails;
    private final List<String> faults = new ArrayList<>();

    private Audit(CompanyModel company, Figures figures, int years, long seed) {
        this.company = company;
        this.figures = figures;
        this.years = years;
        plain = new PlainYears(
                company, layer -> figures.get(layer, LossFigure.PREMIUM).value(), years, seed);
        // A sample's own deviation is no guide to the error of its mean under a heavy tail.
        lightTails = company.lines().stream()
                .map(line -> line.claims().orElseThrow())
                .allMatch(law -> law.moment(4) < 2000 * Math.pow(law.moment(2), 2));
    }

    static List<String> faults(CompanyModel company, Figures figures, int years, long seed) {
        Audit audit = new Audit(company, figures, years, seed);
        figures.rows().forEach(audit::check);
        return audit.faults;
    }

    private void check(LossFigure row) {
        double[] amounts = plain.of(row.subject());
        double tail = 1 - row.level().orElse(0);
        switch (row.statistic()) {
            case LossFigure.MEAN -> mean(row, amounts, row.value(), row.error());
            case LossFigure.REINSTATEMENT_PREMIUM ->
                mean(row, plain.of("reinstated " + row.subject()), row.value(), row.error());
            case LossFigure.SD -> {
                double mean = figures.get(row.subject(), LossFigure.MEAN).value();
                double[] squares =
                        Arrays.stream(amounts).map(x -> (x - mean) * (x - mean)).toArray();
                mean(row, squares, row.value() * row.value(), 3 * row.value() * row.error());
            }
            case LossFigure.VAR -> {
                double slack = row.error() + ROUNDING * (row.value() + company.typicalAmount());
                chance(row, amounts, x -> x > row.value() + slack, 0, tail);
                chance(row, amounts, x -> x >= row.value() - slack, tail, 1);
            }
            case LossFigure.TVAR -> mean(row, tailTerms(amounts, amounts, tail), row.value(), row.error());
            case LossFigure.ALLOCATED_TVAR -> {
                Book book = new Book(company);
                if (book.closingStopLoss() == company.treaties().size()) {
                    mean(
                            row,
                            tailTerms(plain.of("kept " + row.subject()), plain.of("net"), tail),
                            row.value(),
                            row.error());
                }
            }
            case LossFigure.EXCEEDANCE ->
                chance(row, amounts, x -> x > row.amount().orElseThrow() * (1 + ROUNDING));
            case LossFigure.HIT_PROBABILITY -> chance(row, amounts, x -> x > ROUNDING * company.typicalAmount());
            case LossFigure.EXHAUSTION_PROBABILITY ->
                chance(row, plain.of("used " + row.subject()), x -> x > 1 - ROUNDING);
            default -> {}
        }
    }

    /** Terms whose mean is that of a part in the years when the whole is at its worst. */
    private double[] tailTerms(double[] part, double[] whole, double tail) {
        int count = (int) Math.rint(tail * years);
        double[] sorted = whole.clone();
        Arrays.sort(sorted);
        double edge = sorted[years - count - 1];
        double slack = ROUNDING * edge;
        double usual = IntStream.range(0, years)
                .filter(year -> Math.abs(whole[year] - edge) <= slack)
                .mapToDouble(year -> part[year])
                .average()
                .orElseThrow();
        return IntStream.range(0, years)
                .mapToDouble(year -> usual + (whole[year] >= edge - slack ? (part[year] - usual) / tail : 0))
                .toArray();
    }

    private void mean(LossFigure row, double[] terms, double expected, double error) {
        SummaryStatistics sample = new SummaryStatistics();
        Arrays.stream(terms).forEach(sample::addValue);
        long seen = Arrays.stream(terms)
                .filter(term -> Math.abs(term - terms[0]) > ROUNDING * term)
                .count();
        double allowed = DEVIATIONS * sample.getStandardDeviation() / Math.sqrt(years) + error + ROUNDING * expected;
        boolean judged = lightTails && seen > 300 && Double.isFinite(expected);
        if (judged && Math.abs(sample.getMean() - expected) > allowed) {
            faults.add(row + " against " + sample.getMean() + " +/- " + allowed);
        }
    }

    private void chance(LossFigure row, double[] amounts, DoublePredicate event) {
        chance(row, amounts, event, row.value() - row.error(), row.value() + row.error());
    }

    private void chance(LossFigure row, double[] amounts, DoublePredicate event, double least, double most) {
        double count = Arrays.stream(amounts).filter(event).count();
        double allowed = DEVIATIONS * (Math.sqrt(count * (1 - count / years)) + DEVIATIONS);
        if (count + allowed < least * years || count - allowed > most * years) {
            faults.add(row + " against a share of " + count / years + " of the years");
        }
    }
}
