package org.solvent.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Options;

/** What must hold of any company. The property {@code loss.seeds}, as FROM:TO, draws others than these. */
class DrawnCompaniesTest {
    private static final double MOST_CLAIMS = 30;
    private static final double OTHER_UNIT = 1e4 * Math.PI;

    static LongStream seeds() {
        String[] range = System.getProperty("loss.seeds", "6:17").split(":", 2);
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]));
    }

    private static Figures figures(CompanyModel company, double unit, Options options) {
        LossRequest request = LossRequest.atLevels(0.9, 0.995).withAmounts(2.5 * company.frequency() * unit);
        return Figures.of(company, request, options);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void figuresAgreeWithEachOtherAndWithPlainSimulation(long seed) {
        CompanyModel company = DrawnCompanies.of(seed, MOST_CLAIMS, 1);
        Figures figures = figures(company, 1, Figures.FEW_YEARS);

        LossFigure ceded = figures.get("ceded", LossFigure.MEAN);
        LossFigure net = figures.get("net", LossFigure.MEAN);
        LossFigure gross = figures.get("gross", LossFigure.MEAN);
        assertThat(ceded.value() + net.value())
                .isCloseTo(gross.value(), within(gross.error() + ceded.error() + net.error()));

        double tail = figures.get("net", LossFigure.TVAR).value();
        assertThat(company.lines().stream()
                        .mapToDouble(line -> figures.get(line.name(), LossFigure.ALLOCATED_TVAR)
                                .value())
                        .sum())
                .isCloseTo(tail, within(1e-12 * tail));

        assertThat(Audit.faults(company, figures, 40_000, seed)).isEmpty();
    }

    /** The second answer has other and finer lattices, and other random numbers. */
    @ParameterizedTest
    @MethodSource("seeds")
    void errorsCoverAFinerAnswerInAnotherUnit(long seed) {
        Figures coarse =
                figures(DrawnCompanies.of(seed, MOST_CLAIMS, 1), 1, Figures.FEW_YEARS.with(Options.TOLERANCE, 1e-4));
        Figures fine = figures(
                DrawnCompanies.of(seed, MOST_CLAIMS, OTHER_UNIT),
                OTHER_UNIT,
                Figures.FEW_YEARS.with(Options.TOLERANCE, 1e-6).with(Simulation.SEED, 2));
        assertThat(fine.rows()).hasSameSizeAs(coarse.rows());
        for (int k = 0; k < coarse.rows().size(); k++) {
            LossFigure first = coarse.rows().get(k);
            LossFigure second = fine.rows().get(k);
            double unit = first.isProbability() ? 1 : OTHER_UNIT;
            assertThat(first.value())
                    .as("%s against %s", first, second)
                    .isCloseTo(second.value() / unit, within(first.error() + second.error() / unit + 1e-15));
        }
    }
}
