package org.solvent.analysis.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.analysis.claims.Portfolio.LAWS;
import static org.solvent.analysis.claims.Portfolio.burr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.analysis.capital.PredictiveCapital;
import org.solvent.analysis.capital.RuinCurves;
import org.solvent.analysis.capital.Terms;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * Does the recommended capital keep its promise? Draws claims files from known businesses, and looks up the true ruin
 * probability at each recommendation. The properties {@code backtest.files} and {@code backtest.seed} give a longer run.
 */
class BacktestTest {
    private static final double TARGET = 0.005;
    private static final int FILES = Integer.getInteger("backtest.files", 3);
    private static final long SEED = Long.getLong("backtest.seed", 1);

    private static final List<Portfolio> PORTFOLIOS = List.of(
            Portfolio.of("gamma 2", 120, 0.1, LAWS.gamma(2, 1, 0)),
            Portfolio.of("Weibull 0.6", 60, 0.15, LAWS.weibull(0.6, 1)),
            Portfolio.of("bounded", 40, 0.05, LAWS.generalisedPareto(-0.5, 1)),
            Portfolio.of("lognormal 1", 30, 0.2, LAWS.lognormal(0, 1)),
            Portfolio.of("lognormal 1.7", 150, 0.1, LAWS.lognormal(0, 1.7)),
            Portfolio.of("Pareto 3", 200, 0.1, LAWS.pareto(3, 1)),
            Portfolio.of("Pareto 1.7", 50, 0.3, LAWS.pareto(1.7, 1)),
            Portfolio.of("Burr, tail 2", 80, 0.1, burr(2.5, 0.8)),
            Portfolio.of("gamma, 4% Pareto 2.2", 150, 0.15, LAWS.gamma(1.5, 1, 0))
                    .plus(0.04, LAWS.pareto(2.2, 15)),
            Portfolio.of("two lognormals", 70, 0.1, LAWS.lognormal(0, 0.7)).plus(0.1, LAWS.lognormal(2.8, 0.6)),
            Portfolio.of("large book, Pareto 2.5", 2_000, 0.05, LAWS.pareto(2.5, 1)),
            Portfolio.of("truncated lognormal 1.5", 60, 0.1, LAWS.lognormal(0, 1.5))
                    .above(0.7),
            Portfolio.of("truncated Pareto 2", 100, 0.2, LAWS.pareto(2, 1)).above(0.5),
            Portfolio.of("censored lognormal 1.2", 100, 0.1, LAWS.lognormal(0, 1.2))
                    .censoredAt(0.98),
            Portfolio.of("censored Pareto 2.2", 80, 0.15, LAWS.pareto(2.2, 1)).censoredAt(0.99),
            Portfolio.of("gamma 1, years vary 20%", 100, 0.1, LAWS.gamma(1, 1, 0))
                    .varying(0.2),
            Portfolio.of("lognormal 1, years vary 10%", 1_000, 0.1, LAWS.lognormal(0, 1))
                    .varying(0.1));

    @TempDir
    Path folder;

    /** The mean true ruin, the share of ranges that hold the needed capital, and the median of capital over needed. */
    private record Score(double horizon, double ruin, double held, double cost) {}

    @Test
    void theRecommendationHoldsRuinToItsTargetAtAModestCost() {
        List<Score> scores = new ArrayList<>();
        for (Portfolio portfolio : PORTFOLIOS) {
            List<Score> own = scores(portfolio);
            scores.addAll(own);
            System.out.println("| " + portfolio.name() + " | " + Math.round(portfolio.frequency()) + " |"
                    + String.join("", own.stream().map(BacktestTest::cells).toList()));
        }
        for (double horizon : new double[] {1, 5}) {
            List<Score> some =
                    scores.stream().filter(score -> score.horizon() == horizon).toList();
            Score all = new Score(
                    horizon,
                    some.stream().mapToDouble(Score::ruin).average().orElseThrow(),
                    some.stream().mapToDouble(Score::held).average().orElseThrow(),
                    Math.exp(some.stream()
                            .mapToDouble(score -> Math.log(score.cost()))
                            .average()
                            .orElseThrow()));
            System.out.println("| All, at horizon " + horizon + " | |" + cells(all));
            assertThat(all.ruin()).as("true ruin at horizon %s", horizon).isLessThan(0.0055);
            assertThat(all.held()).as("ranges that hold at horizon %s", horizon).isBetween(0.85, 0.99);
            if (horizon == 1) {
                assertThat(all.cost()).as("capital over needed").isBetween(1.0, 1.6);
            }
        }
    }

    private static String cells(Score score) {
        return String.format(
                Locale.ROOT, " %.2f%% | %.0f%% | %.2f |", 100 * score.ruin(), 100 * score.held(), score.cost());
    }

    private List<Score> scores(Portfolio portfolio) {
        // Over one year the truth of a varying frequency is a mixture of Poisson books; over five it has no such form.
        List<Terms> questions = (portfolio.frequencyCv() > 0 ? List.of(1) : List.of(1, 5))
                .stream()
                        .map(horizon -> new Terms(portfolio.premium(), Double.POSITIVE_INFINITY, horizon, TARGET))
                        .toList();
        FitRequest request = FitRequest.DEFAULT.withPremium(portfolio.premium());
        List<List<PredictiveCapital.Figures>> answers = new ArrayList<>();
        for (int file = 0; file < FILES; file++) {
            Claims claims = portfolio.claims(1_000 * SEED + file, folder);
            Arrivals arrivals = Arrivals.of(claims, request);
            LawFitting fitting = new LawFitting(Installed.TOOLS, claims, claims.observations(), request, Control.NONE);
            Weighing weighing =
                    Weighing.of(Installed.TOOLS, claims, fitting, request, OptionalDouble.empty(), Control.NONE);
            PredictiveCapital predictive =
                    new PredictiveCapital(weighing.candidates(), arrivals.posterior(), file, Control.NONE);
            answers.add(questions.stream()
                    .map(terms -> predictive.at(arrivals.over(terms.horizon()), terms))
                    .toList());
        }
        return questions.stream()
                .map(terms -> score(
                        portfolio,
                        terms,
                        answers.stream()
                                .map(own -> own.get(questions.indexOf(terms)))
                                .toList()))
                .toList();
    }

    private static Score score(Portfolio portfolio, Terms terms, List<PredictiveCapital.Figures> answers) {
        RuinCurves truth = new RuinCurves(portfolio.books(), terms, Control.NONE);
        double[] weights = Vectors.normalised(portfolio.bookWeights());
        double needed = truth.capital(weights);
        double[] capitals = answers.stream()
                .mapToDouble(PredictiveCapital.Figures::capital)
                .sorted()
                .toArray();
        return new Score(
                terms.horizon(),
                answers.stream()
                        .mapToDouble(answer -> Vectors.dot(weights, truth.at(Math.min(1e8, answer.capital()))))
                        .average()
                        .orElseThrow(),
                answers.stream()
                        .mapToDouble(answer -> answer.range().low() <= needed
                                        && needed <= answer.range().high()
                                ? 1
                                : 0)
                        .average()
                        .orElseThrow(),
                Math.sqrt(capitals[(capitals.length - 1) / 2] * capitals[capitals.length / 2]) / needed);
    }
}
