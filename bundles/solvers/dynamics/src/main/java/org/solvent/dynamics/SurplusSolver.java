package org.solvent.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.solvent.api.dividends.DividendSolver;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Loading;

/** A solver for a {@link Surplus}. It answers the edges, which need no numerics, and leaves the rest to a subclass. */
public abstract class SurplusSolver implements CurveSolver, DividendSolver {
    /** An error past this says that the method does not suit the model, and the next solver may do better. */
    private static final double USELESS_ERROR = 0.01;

    private final double defaultTolerance;

    protected SurplusSolver(double defaultTolerance) {
        this.defaultTolerance = defaultTolerance;
    }

    /** The dividends from a capital at or below a barrier above zero. */
    protected interface Dividends {
        Bounded at(double capital, double barrier);
    }

    /** Why it cannot take a capital of this form; empty if it can. */
    protected abstract Optional<String> obstacle(Surplus surplus);

    /** Ruin as a function of the capital, where it is neither certain nor impossible. */
    protected abstract DoubleFunction<Bounded> ruin(
            Surplus surplus, double horizon, double discount, double tolerance, Control control);

    /** The dividends under barriers up to a highest one, to a relative tolerance. */
    protected abstract Dividends dividends(
            Surplus surplus, double highest, double discount, double tolerance, Control control);

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        return Surplus.obstacle(question.model())
                .or(() -> question.events().equals(List.of("ruin"))
                        ? obstacle(Surplus.of(question.model()))
                        : Optional.of("it looks at the capital all the time, and not only at year ends"));
    }

    protected static Surplus surplus(Question question) {
        return Surplus.of(question.model());
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        List<Estimate> rows = new ArrayList<>();
        for (int k = 0; k < horizons.length; k++) {
            DoubleFunction<Estimate> curve = estimates(
                    question, horizons[k], control.part((double) k / horizons.length, (k + 1.0) / horizons.length));
            Arrays.stream(capitals).mapToObj(curve).forEach(rows::add);
        }
        return explained(question, rows);
    }

    @Override
    public Curve curve(Question question, Control control) {
        DoubleFunction<Estimate> curve = estimates(question, question.horizons()[0], control);
        return capital -> explained(question, List.of(curve.apply(capital)));
    }

    private DoubleFunction<Estimate> estimates(Question question, double horizon, Control control) {
        Surplus surplus = surplus(question);
        boolean doomed = surplus.isDoomed(horizon) && question.discount() == 0;
        DoubleFunction<Bounded> curve = doomed || horizon == 0 || isRuinedAtOnce(surplus, surplus.barrier())
                ? capital -> Bounded.exact(doomed ? 1 : 0)
                : surplus.barrier() == 0
                        ? capital -> Bounded.exact(firstClaim(surplus, horizon, question.discount()))
                        : ruin(surplus, horizon, question.discount(), tolerance(question), control);
        return capital -> {
            control.checkpoint();
            Bounded found = isRuinedAtOnce(surplus, capital) ? Bounded.exact(1) : curve.apply(capital);
            requireUseful(found, 1);
            return Estimate.of(capital, horizon, found.asProbability().value(), found.error());
        };
    }

    private static boolean isRuinedAtOnce(Surplus surplus, double capital) {
        return surplus.isVolatile() && Math.min(capital, surplus.barrier()) == 0;
    }

    /** With a barrier at zero, the first claim above zero ruins. */
    private static double firstClaim(Surplus surplus, double horizon, double discount) {
        double rate = surplus.frequency() * surplus.claims().survival(0);
        return -Math.expm1(-(rate + discount) * horizon) * rate / (rate + discount);
    }

    private static void requireUseful(Bounded found, double size) {
        if (!(found.error() <= USELESS_ERROR * size && Double.isFinite(found.value()))) {
            throw new NoSolverException("it did not converge for this model");
        }
    }

    private double tolerance(Question question) {
        return question.options().tolerance(defaultTolerance);
    }

    private Answer<Estimate> explained(Question question, List<Estimate> rows) {
        Surplus surplus = surplus(question);
        Answer<Estimate> answer = Answer.of(rows).withOption(Options.TOLERANCE, tolerance(question));
        boolean forever = rows.stream().anyMatch(row -> Double.isInfinite(row.horizon()));
        if (forever && surplus.hasBarrier()) {
            answer =
                    answer.withNote("under a dividend barrier ruin is certain in the end, because the capital can never"
                            + " grow out of danger; ask about a finite --horizon");
        } else if (forever && !Loading.isPositive(surplus.loading())) {
            answer = answer.withNote(
                    surplus.interest() > 0
                            ? "the premium does not cover the expected claims, and yet ruin is not certain: the interest"
                                    + " on a large enough capital makes up the rest"
                            : "the premium does not exceed the expected claims, so ruin is certain in the end");
        }
        return rows.stream().anyMatch(row -> isRuinedAtOnce(surplus, row.capital()))
                ? answer.withNote("with volatility, a capital of zero is ruined at once")
                : answer;
    }

    @Override
    public Answer<DividendValue> dividends(Question question, double[] barriers, Control control) {
        Surplus surplus = surplus(question);
        double highest = barriers[barriers.length - 1];
        Dividends below = dividends(
                surplus,
                highest > 0 ? highest : surplus.typicalClaim(),
                question.discount(),
                tolerance(question),
                control);
        List<DividendValue> rows = new ArrayList<>();
        for (double capital : question.capitals()) {
            for (double barrier : barriers) {
                control.checkpoint();
                double kept = Math.min(capital, barrier);
                Bounded later = isRuinedAtOnce(surplus, 0) && kept == 0
                        ? Bounded.exact(0)
                        : barrier == 0 ? premiumUntilFirstClaim(surplus, question.discount()) : below.at(kept, barrier);
                requireUseful(later, Math.max(later.value(), Math.ulp(surplus.premium())));
                double value = capital - kept + Math.max(0, later.value());
                rows.add(DividendValue.of(capital, barrier, value, later.error() + Math.ulp(value)));
            }
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, tolerance(question));
    }

    private static Bounded premiumUntilFirstClaim(Surplus surplus, double discount) {
        return Bounded.exact(surplus.premium()
                / (discount + surplus.frequency() * surplus.claims().survival(0)));
    }
}
