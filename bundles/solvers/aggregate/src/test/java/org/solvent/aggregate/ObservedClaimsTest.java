package org.solvent.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.aggregate.Companies.layer;
import static org.solvent.aggregate.Companies.observed;
import static org.solvent.aggregate.Companies.single;
import static org.solvent.aggregate.Companies.tower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;

/** Claims of four sizes, for which every year that has a chance can be listed. */
class ObservedClaimsTest {
    private static final int MOST_OF_A_SIZE = 17;

    private record Year(double chance, double[] sizes, int[] numbers) {
        double sum(DoubleUnaryOperator paid) {
            return IntStream.range(0, sizes.length)
                    .mapToDouble(k -> numbers[k] * paid.applyAsDouble(sizes[k]))
                    .sum();
        }

        double recovered(Layer layer) {
            return layer.recovered(sum(layer::lossToLayer));
        }
    }

    /** The years of three claims on average. Under a gamma factor, n claims are less or more likely by a known ratio. */
    private static List<Year> years(double[] sizes, double cv) {
        double[] each = IntStream.range(0, MOST_OF_A_SIZE)
                .mapToDouble(new PoissonDistribution(0.75)::probability)
                .toArray();
        List<Year> years = new ArrayList<>();
        for (int code = 0; code < Math.pow(MOST_OF_A_SIZE, sizes.length); code++) {
            int[] numbers = new int[sizes.length];
            double chance = cv == 0 ? 1 : Math.exp(3) * Math.pow(1 + 3 * cv * cv, -1 / (cv * cv));
            for (int k = 0, rest = code, claims = 0; k < sizes.length; k++, rest /= MOST_OF_A_SIZE) {
                numbers[k] = rest % MOST_OF_A_SIZE;
                chance *= each[numbers[k]];
                for (int claim = 0; claim < numbers[k]; claim++) {
                    chance *= (1 + claims++ * cv * cv) / (1 + 3 * cv * cv);
                }
            }
            years.add(new Year(chance, sizes, numbers));
        }
        return years;
    }

    private static double mean(List<Year> years, ToDoubleFunction<Year> amount) {
        return years.stream()
                .mapToDouble(year -> year.chance() * amount.applyAsDouble(year))
                .sum();
    }

    private static void check(Figures figures, String subject, List<Year> years, ToDoubleFunction<Year> amount) {
        List<double[]> law = years.stream()
                .map(year -> new double[] {amount.applyAsDouble(year), year.chance()})
                .sorted(Comparator.comparingDouble(atom -> -atom[0]))
                .toList();
        int edge = 0;
        for (double above = law.get(0)[1]; above <= 0.005; above += law.get(edge)[1]) {
            edge++;
        }
        double quantile = law.get(edge)[0];
        double mean = law.stream().mapToDouble(atom -> atom[1] * atom[0]).sum();
        double variance = law.stream()
                .mapToDouble(atom -> atom[1] * (atom[0] - mean) * (atom[0] - mean))
                .sum();
        double excess = law.stream()
                .mapToDouble(atom -> atom[1] * Math.max(0, atom[0] - quantile))
                .sum();
        figures.assertHolds(subject, LossFigure.MEAN, mean);
        figures.assertHolds(subject, LossFigure.SD, Math.sqrt(variance));
        figures.assertHolds(subject, LossFigure.VAR, quantile);
        figures.assertHolds(subject, LossFigure.TVAR, quantile + excess / 0.005);
    }

    private static void checkLayer(Figures figures, Layer layer, List<Year> years) {
        check(figures, layer.name(), years, year -> year.recovered(layer));
        double reinstated = mean(years, year -> layer.reinstated(year.sum(layer::lossToLayer)));
        double whole = layer.share() * layer.annualLimit() * (1 - 1e-12);
        figures.assertHolds(
                layer.name(), LossFigure.PURE_PREMIUM, mean(years, year -> year.recovered(layer)) / (1 + reinstated));
        figures.assertHolds(
                layer.name(), LossFigure.HIT_PROBABILITY, mean(years, year -> year.recovered(layer) > 1e-9 ? 1 : 0));
        figures.assertHolds(
                layer.name(),
                LossFigure.EXHAUSTION_PROBABILITY,
                mean(years, year -> year.recovered(layer) >= whole ? 1 : 0));
    }

    @Test
    void aTowerOfLimitedLayersThenAQuotaShare() {
        double[] sizes = {3, 14, 26, 70};
        ReinsuranceTreaty tower = tower(
                "tower",
                layer("low", 10, 10)
                        .aggregateDeductible(5)
                        .reinstatements(List.of(1.0, 0.5))
                        .premium(8),
                layer("high", 20, 30).reinstatements(List.of(1.0)).share(0.5).premium(12));
        CompanyModel company = single(observed(sizes), 3, 0.2, tower, ReinsuranceTreaty.quotaShare("quota", 0.5, 0));
        Figures figures = Figures.of(company, 0.995);
        List<Year> years = years(sizes, 0.2);
        ToDoubleFunction<Year> recovered =
                year -> tower.layers().stream().mapToDouble(year::recovered).sum();
        ToDoubleFunction<Year> net = year -> (year.sum(x -> x) - recovered.applyAsDouble(year)) / 2;
        ToDoubleFunction<Year> reinstating = year -> tower.layers().stream()
                .mapToDouble(layer -> layer.premium().orElseThrow() * layer.reinstated(year.sum(layer::lossToLayer)))
                .sum();
        check(figures, "tower", years, recovered);
        check(figures, "net", years, net);
        check(figures, "ceded", years, year -> year.sum(x -> x) - net.applyAsDouble(year));
        check(figures, "outgo", years, year -> net.applyAsDouble(year) + reinstating.applyAsDouble(year));
        tower.layers().forEach(layer -> checkLayer(figures, layer, years));
        assertThat(figures.notes()).isEmpty();
    }

    @Test
    void sizesThatLieOnNoLattice() {
        double[] sizes = {Math.sqrt(2), Math.PI, Math.exp(2), 10 * Math.log(7)};
        ReinsuranceTreaty tower = tower(
                "tower",
                layer("only", 2, Math.sqrt(40))
                        .aggregateDeductible(Math.sqrt(40))
                        .reinstatements(List.of(1.0)));
        Figures figures = Figures.of(
                single(observed(sizes), 3, 0.2, tower),
                LossRequest.atLevels(0.995).withSubjects("gross", "only"),
                Figures.FEW_YEARS);
        check(figures, "gross", years(sizes, 0.2), year -> year.sum(x -> x));
        checkLayer(figures, tower.layers().get(0), years(sizes, 0.2));
    }

    @Test
    void aTowerThatIsOftenUsedUpPaysItsWholeCoverInTheWorstYears() {
        ReinsuranceTreaty tower = tower(
                "tower",
                layer("low", 1, 4).reinstatements(List.of(1.0)),
                layer("high", 5, 10).reinstatements(List.of()));
        Figures figures = Figures.of(
                single(observed(Math.sqrt(2), Math.PI, Math.exp(2), 10 * Math.log(7)), 3, 0, tower),
                LossRequest.atLevels(0.995).withSubjects("tower"),
                Figures.FEW_YEARS);
        figures.assertHolds("tower", LossFigure.VAR, 18);
        figures.assertHolds("tower", LossFigure.TVAR, 18);
    }

    @Test
    void manyClaimsOfOneSizeKeepTheirSteps() {
        Figures figures = Figures.of(single(observed(2.5), 5000, 0), 0.995);
        figures.assertHolds(
                "gross", LossFigure.VAR, 2.5 * new PoissonDistribution(5000).inverseCumulativeProbability(0.995));
    }

    @Test
    void aLevelWithinTheChanceOfNoClaimHasNoLoss() {
        Figures figures = Figures.of(single(observed(1, Math.PI), 0.001, 0), 0.995);
        figures.assertHolds("gross", LossFigure.VAR, 0);
        figures.assertHolds("gross", LossFigure.TVAR, 0.001 * (1 + Math.PI) / 2 / 0.005);
    }
}
