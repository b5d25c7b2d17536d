package org.solvent.dynamics.elements;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Roots;

/** The deficit, the time and the cause of ruin, from one capital and given ruin within one horizon. For one thread. */
final class GivenRuin {
    /** Each figure is divided by the probability of ruin, so that is needed to this share of itself. */
    private static final double RELATIVE_TOLERANCE = 1e-5;

    /** With a greater error, relative to the probability, the figures would have hardly a digit. */
    private static final double TOO_ROUGH = 0.01;

    /** A quantile's error is the first of these widening steps that the errors of the probabilities cannot explain. */
    private static final double FIRST_STEP = 1e-5;

    private static final double STEP_GROWTH = 4;

    private final Surplus surplus;
    private final double capital;
    private final double horizon;
    private final Control control;
    private final ClaimIntegrals claims;
    private final Bounded ruin;
    private double done;

    GivenRuin(Surplus surplus, double capital, double horizon, Control control) {
        this.surplus = surplus;
        this.capital = capital;
        this.horizon = horizon;
        this.control = control;
        double rough = probability(new ClaimIntegrals(surplus, ElementSolver.TOLERANCE))
                .value();
        claims = new ClaimIntegrals(
                surplus, Math.max(ElementSolver.FINEST, Math.min(ElementSolver.TOLERANCE, RELATIVE_TOLERANCE * rough)));
        ruin = probability(claims);
    }

    private Bounded probability(ClaimIntegrals integrals) {
        return surplus.isDoomed(horizon) || horizon == 0
                ? Bounded.exact(Math.min(1, horizon))
                : expected(integrals, Penalty.ANY_RUIN, horizon);
    }

    private Bounded expected(ClaimIntegrals integrals, Penalty penalty, double within) {
        return new RuinProfile(integrals, penalty, within, 0, control.part(done, done)).at(capital);
    }

    private Bounded given(Penalty penalty, double within) {
        Bounded joint = expected(claims, penalty, within);
        double value = Math.max(0, joint.value()) / ruin.value();
        return new Bounded(value, (joint.error() + value * ruin.error()) / (ruin.value() - ruin.error()));
    }

    void addTo(List<Statistic> rows, List<String> notes, double[] levels) {
        if (surplus.isVolatile() && capital == 0) {
            notes.add("with volatility, a capital of zero is ruined at once and with no deficit; it has no rows");
            return;
        }
        if (!(ruin.error() < TOO_ROUGH * ruin.value())) {
            notes.add(
                    "where ruin is too rare to be measured there are no rows; give a smaller capital or a longer horizon");
            return;
        }
        // Without interest or a limit on time, the capital may be anywhere when the large claim comes.
        boolean unbounded = Double.isInfinite(horizon)
                && surplus.interest() == 0
                && !surplus.hasBarrier()
                && Double.isInfinite(surplus.claims().moment(2));
        Bounded infinite = Bounded.exact(Double.POSITIVE_INFINITY);
        Bounded creeping =
                surplus.isVolatile() ? given(Penalty.BY_VOLATILITY, horizon).asProbability() : Bounded.exact(0);
        int before = rows.size();
        Bounded deficit =
                unbounded || Double.isInfinite(surplus.claims().mean()) ? infinite : given(Penalty.DEFICIT, horizon);
        add(rows, "deficit", OptionalDouble.empty(), deficit);
        for (double level : levels) {
            Bounded found = creeping.value() - creeping.error() >= level
                    ? Bounded.exact(0)
                    : quantile(
                            amount -> given(Penalty.deficitAbove(amount), horizon)
                                    .times(-1)
                                    .plus(Bounded.exact(1)),
                            level,
                            surplus.typicalClaim());
            add(rows, "deficit", OptionalDouble.of(level), found);
            done = (rows.size() - before) / (2.0 * levels.length + 2);
        }
        Bounded time = unbounded ? infinite : given(Penalty.TIME, horizon);
        add(rows, "time", OptionalDouble.empty(), time);
        double guess = time.value() > 0 && Double.isFinite(time.value()) ? time.value() : 1;
        for (double level : levels) {
            add(
                    rows,
                    "time",
                    OptionalDouble.of(level),
                    quantile(t -> t >= horizon ? Bounded.exact(1) : given(Penalty.ANY_RUIN, t), level, guess));
            done = (rows.size() - before) / (2.0 * levels.length + 2);
        }
        if (rows.size() - before < 2 * levels.length + 2) {
            notes.add("figures that could not be found to two digits have no rows; try a finite --horizon");
        }
        if (surplus.isVolatile()) {
            Bounded byClaim = new Bounded(1 - creeping.value(), creeping.error());
            rows.add(row(AtRuinSolver.CAUSED_BY + "claim", OptionalDouble.empty(), byClaim));
            rows.add(row(AtRuinSolver.CAUSED_BY + "volatility", OptionalDouble.empty(), creeping));
        }
    }

    private void add(List<Statistic> rows, String quantity, OptionalDouble level, Bounded figure) {
        double size = quantity.equals("deficit") ? Math.max(figure.value(), surplus.typicalClaim()) : figure.value();
        if (Double.isFinite(figure.error()) && figure.error() <= 10 * TOO_ROUGH * size) {
            rows.add(row(quantity, level, figure));
        }
    }

    private Statistic row(String quantity, OptionalDouble level, Bounded figure) {
        return new Statistic(capital, horizon, quantity, level, figure.value(), figure.error());
    }

    private static Bounded quantile(DoubleFunction<Bounded> cdf, double level, double guess) {
        Bounded first = cdf.apply(guess);
        if (!(first.error() < Math.min(level, 1 - level))) {
            return new Bounded(guess, Double.POSITIVE_INFINITY);
        }
        // The search would halve its way down to nothing, if the level were reached at zero.
        double floor = FIRST_STEP * FIRST_STEP * guess;
        double root = Roots.ofRising(x -> x < floor ? -1 : cdf.apply(x).value() - level, guess, FIRST_STEP / 10);
        for (double step = FIRST_STEP * root; step < Math.max(root, guess); step *= STEP_GROWTH) {
            Bounded above = cdf.apply(root + step);
            if (above.value() - above.error() >= level) {
                Bounded below = step < root ? cdf.apply(root - step) : Bounded.exact(0);
                if (below.value() + below.error() <= level) {
                    return new Bounded(root, step);
                }
            }
        }
        return new Bounded(root, Double.POSITIVE_INFINITY);
    }
}
