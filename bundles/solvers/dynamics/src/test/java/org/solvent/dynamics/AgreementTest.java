package org.solvent.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.dynamics.Companies.ELEMENTS;
import static org.solvent.dynamics.Companies.INFINITE;
import static org.solvent.dynamics.Companies.LAWS;
import static org.solvent.dynamics.Companies.PHASE_TYPES;
import static org.solvent.dynamics.Companies.SCALE;
import static org.solvent.dynamics.Companies.company;
import static org.solvent.dynamics.Companies.ruin;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.inversion.InversionSolver;

/** Drawn books of every size, each put to two methods. {@code -Dseeds=FROM:TO} draws others. */
class AgreementTest {
    static IntStream seeds() {
        String[] range = System.getProperty("seeds", "0:10").split(":");
        return IntStream.range(Integer.parseInt(range[0]), Integer.parseInt(range[1]));
    }

    private static double logUniform(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** @param spread about the standard deviation of the claims within the horizon, or within a year */
    private record Book(Law claims, double frequency, double premium, double horizon, double spread) {
        static Book drawn(SplittableRandom random, Law claims) {
            double frequency = logUniform(random, 0.5, 1e6);
            double horizon = random.nextInt(4) == 0 ? INFINITE : logUniform(random, 0.3, 30);
            double loading = random.nextDouble(Double.isFinite(horizon) ? -1 : 0.1, 3) / Math.sqrt(9 + frequency);
            double spread = 2 * claims.mean() * Math.sqrt(1 + frequency * (Double.isFinite(horizon) ? horizon : 1));
            return new Book(claims, frequency, (1 + loading) * frequency * claims.mean(), horizon, spread);
        }

        CompanyModel.Builder builder() {
            return company(claims, frequency, premium);
        }

        Question question(Model model) {
            return Question.of(
                    model, new double[] {0, 0.03 * spread, 0.7 * spread, 3 * spread}, new double[] {horizon});
        }
    }

    private static Law phaseType(SplittableRandom random) {
        double unit = logUniform(random, 1e-3, 1e6);
        return random.nextBoolean()
                ? PHASE_TYPES.matching(unit, unit * unit * logUniform(random, 0.02, 50))
                : PHASE_TYPES.mixedErlang(new double[] {0.9, 0.1}, new int[] {1, random.nextInt(2, 75)}, unit);
    }

    private static Law anyLaw(SplittableRandom random) {
        double unit = logUniform(random, 1e-3, 1e6);
        Law heavy = LAWS.lognormal(Math.log(unit), random.nextDouble(0.3, 2.2));
        return switch (random.nextInt(6)) {
            case 0 -> LAWS.pareto(random.nextDouble(1.4, 4), unit);
            case 1 -> LAWS.weibull(random.nextDouble(0.35, 3), unit);
            case 2 -> LAWS.paid(heavy, Treaty.layer(heavy.quantile(0.95), INFINITE), Treaty.Side.INSURER);
            case 3 -> LAWS.empirical(random.doubles(40).map(heavy::quantile).toArray());
            case 4 -> LAWS.above(heavy, unit);
            default -> heavy;
        };
    }

    private static void assertAgree(Solver first, Question asked, Solver second, Question alsoAsked) {
        List<Estimate> own = first.answer(asked, Control.NONE).rows();
        List<Estimate> other = second.answer(alsoAsked, Control.NONE).rows();
        for (int k = 0; k < own.size(); k++) {
            assertThat(own.get(k).probability())
                    .as("%s: %s against %s", asked.model(), own.get(k), other.get(k))
                    .isCloseTo(
                            other.get(k).probability(),
                            within(own.get(k).error() + other.get(k).error()));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothMethodsAgreeOnVolatilityAndABarrier(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Book book = Book.drawn(random, phaseType(random));
        CompanyModel model = book.builder()
                .volatility(random.nextInt(3) == 0 ? 0 : logUniform(random, 1e-3, 1) * book.spread)
                .dividendBarrier(random.nextInt(3) == 0 ? INFINITE : logUniform(random, 0.3, 5) * book.spread)
                .build();
        Question question = book.question(model).withDiscount(random.nextBoolean() ? 0 : 0.05);
        assertAgree(ELEMENTS, question, SCALE, question);

        Question discounted = question.withDiscount(logUniform(random, 0.01, 0.3));
        double[] barriers = {0.1 * book.spread, 2 * book.spread};
        List<DividendValue> own =
                ELEMENTS.dividends(discounted, barriers, Control.NONE).rows();
        List<DividendValue> other =
                SCALE.dividends(discounted, barriers, Control.NONE).rows();
        for (int k = 0; k < own.size(); k++) {
            assertThat(own.get(k).value())
                    .as("%s: %s against %s", model, own.get(k), other.get(k))
                    .isCloseTo(
                            other.get(k).value(),
                            within(own.get(k).error() + other.get(k).error()));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void elementsAgreeWithInversionOnAnyLaw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Book book = Book.drawn(random, anyLaw(random));
        RenewalModel plain = RenewalModel.of(book.claims, PHASE_TYPES.exponential(book.frequency), book.premium);
        assertAgree(ELEMENTS, book.question(book.builder().build()), new InversionSolver(), book.question(plain));
    }

    /** Claims of nearly one size put waves on ruin that are far shorter than an element, or than a series can see. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void errorsAllowForClaimsNearALattice(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int shape = (int) logUniform(random, 40, 2000);
        boolean chain = random.nextBoolean();
        Law claims = chain ? PHASE_TYPES.erlang(shape, shape) : LAWS.empirical(new double[] {1, random.nextInt(1, 4)});
        double frequency = logUniform(random, 15, chain ? shape : 3000);
        Book book = new Book(claims, frequency, frequency * claims.mean(), 1, Math.sqrt(frequency) * claims.mean());
        RenewalModel plain = RenewalModel.of(claims, PHASE_TYPES.exponential(frequency), book.premium);
        assertAgree(
                chain ? SCALE : ELEMENTS,
                book.question(book.builder().build()),
                new InversionSolver(),
                book.question(plain));
    }

    /** An atom just below the barrier bends ruin where its slope counts most. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aLooseAnswerHoldsATightOneUnderABarrierAmongAtoms(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Law claims = LAWS.empirical(random.doubles(random.nextInt(3, 30))
                .map(LAWS.pareto(2.2, 1.2)::quantile)
                .toArray());
        double frequency = logUniform(random, 5, 50);
        Question question = Question.of(
                company(claims, frequency, 1.2 * frequency * claims.mean())
                        .volatility(logUniform(random, 0.01, 2))
                        .dividendBarrier(claims.quantile(1) * random.nextDouble(0.7, 1.5))
                        .build(),
                new double[] {0.3, 2},
                new double[] {logUniform(random, 1, 10)});
        assertAgree(
                ELEMENTS,
                question.withOptions(Options.NONE.with(Options.TOLERANCE, 1e-3)),
                ELEMENTS,
                question.withOptions(Options.NONE.with(Options.TOLERANCE, 1e-7)));
    }

    static IntStream fewSeeds() {
        return seeds().filter(seed -> seed % 3 == 0);
    }

    @Test
    void asEachVanishesTheAnswerTendsToThePlainOne() {
        Law claims = PHASE_TYPES.erlang(3, 2);
        double plain = ruin(new TransformSolver(), RenewalModel.of(claims, PHASE_TYPES.exponential(2), 3.5), 4, 10)
                .probability();
        for (Solver solver : List.of(SCALE, ELEMENTS)) {
            for (CompanyModel.Builder nearly : List.of(
                    company(claims, 2, 3.5).volatility(1e-5),
                    company(claims, 2, 3.5).dividendBarrier(200))) {
                assertThat(ruin(solver, nearly.build(), 4, 10).probability()).isCloseTo(plain, within(1e-6));
            }
        }
        assertThat(ruin(ELEMENTS, company(claims, 2, 3.5).interest(1e-9).build(), 4, 10)
                        .probability())
                .isCloseTo(plain, within(1e-6));
    }

    @Test
    void anAnswerDoesNotDependOnWhatElseIsAsked() {
        CompanyModel model = company(LAWS.pareto(2.5, 3), 20, 45).interest(0.03).build();
        Estimate among = ELEMENTS.answer(Question.of(model, new double[] {30, 1e5}, new double[] {2, 50}), Control.NONE)
                .rows()
                .get(0);
        assertThat(among).isEqualTo(ruin(ELEMENTS, model, 30, 2));
    }
}
