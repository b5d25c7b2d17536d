package org.solvent.engine.measures;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/**
 * Finds the least capital that meets a target at one horizon. Most solvers answer many capitals for little more than
 * the price of one, so each round asks about a whole grid. A solver that offers a curve gets a {@link CurveSearch}.
 */
final class CapitalSearch {
    /** In typical claims. A probability that has stopped falling by here never meets the target. */
    static final double FAR = 1e18;
    /** A heavy tail can need any capital that a double holds; this leaves a solver room to multiply it. */
    static final double LARGEST = 1e290;

    /** Capitals in a round: enough that a jump is placed to full precision in seven rounds. */
    private static final int GRID = 24;

    private static final int MOST_ROUNDS = 12;
    /** Around the best guess, capitals lie at the range's width over these powers of three. */
    private static final int[] CLOSE_POWERS = IntStream.rangeClosed(3, 16).toArray();
    /** With so many capitals left undecided, the errors set the range's width and no grid can narrow it. */
    private static final int UNDECIDED = 4;
    /** An error above this share of the target makes the capital vague; the solver is then asked for half of it. */
    private static final double COARSE = 0.1;
    /** The share of the remaining work that a round is taken to be, since their number is not known. */
    private static final double ROUND_SHARE = 0.25;

    /** A stand-in's capital is off by at least its relative error over this, so no finer offset need be tried. */
    private static final double LEAST_OFFSET = 4;
    /** The ratio of neighbouring offsets, and so the most by which the capital's error is overstated. */
    private static final double OFFSET_GROWTH = 1.5;
    /** A capital that may be off by more than this many times itself is no answer. */
    private static final double MOST_OFFSET = 4;

    private final Question question;
    private final double target;
    private final Optional<Bracket> bracket;
    private final Solver solver;
    private final Control control;
    private final CapitalRange range;
    private Answer<Estimate> last = Answer.of(List.of());
    private double done;

    /** The question has one horizon and one event. */
    CapitalSearch(Question question, double target, Optional<Bracket> bracket, Solver solver, Control control) {
        this.question = question;
        this.target = target;
        this.bracket = bracket;
        this.solver = solver;
        this.control = control;
        range = new CapitalRange(target, solver.statesError());
    }

    Answer<RequiredCapital> find() {
        requireReach(0);
        boolean byCurve = solver instanceof CurveSolver;
        if (byCurve) {
            follow(question.options());
            if (isCoarse(question.options())) {
                follow(finer(question.options()));
            }
        } else {
            climb();
        }
        if (Double.isInfinite(range.high())) {
            return unreachable();
        }
        if (!byCurve || range.isLevelAtTarget()) {
            narrow();
        }
        double capital = range.crossing();
        if (bracket.isPresent()) {
            return widened(capital, bracket.get());
        }
        Answer<RequiredCapital> answer = result(
                capital,
                solver.statesError()
                        ? Math.max(capital - range.low(), range.high() - capital)
                        : Double.POSITIVE_INFINITY);
        return range.isLevelAtTarget()
                ? answer.withNote("the ruin probability equals the target over a stretch of capitals, and the least is"
                        + " given; any lower target needs the far end of that stretch")
                : answer;
    }

    /** The stand-in's capital, with an error from one round that reaches the true model, on a grid around it. */
    private Answer<RequiredCapital> widened(double capital, Bracket bounds) {
        requireReach(capital);
        double size = Math.max(capital, question.model().typicalAmount());
        DoubleStream around = DoubleStream.iterate(
                        Math.max(CapitalRange.PRECISION, bounds.relativeError() / LEAST_OFFSET),
                        share -> share <= MOST_OFFSET,
                        share -> share * OFFSET_GROWTH)
                .flatMap(share -> DoubleStream.of(capital / (1 + share), capital + size * share));
        Question grid = accepted(DoubleStream.concat(DoubleStream.of(0), around), question.options());
        CapitalRange wider = new CapitalRange(target, solver.statesError());
        wider.add(RuinMeasure.bracketed(grid, bounds, solver, nextRound()).rows());
        if (Double.isInfinite(wider.high())) {
            throw standInTooCoarse();
        }
        return result(
                capital,
                solver.statesError()
                        ? Math.max(capital - wider.low(), wider.high() - capital)
                        : Double.POSITIVE_INFINITY);
    }

    private Answer<RequiredCapital> result(double capital, double error) {
        return last.withRows(List.of(new RequiredCapital(question.horizons()[0], target, capital, error)));
    }

    private void follow(Options options) {
        CurveSolver.Curve curve = ((CurveSolver) solver).curve(question.withOptions(options), nextRound());
        range.known().clear();
        new CurveSearch(range, target, question.model().typicalAmount(), capital -> {
                    Question point = accepted(DoubleStream.of(capital), options);
                    nextRound().progress(0);
                    last = Checks.ordered(point, curve.at(capital), solver);
                    return last.rows().get(0);
                })
                .run(curve.guess(target));
    }

    /** Goes up until a capital is surely enough, or the probability has stopped falling. */
    private void climb() {
        double unit = question.model().typicalAmount();
        double probability = 1;
        for (double from = unit; Double.isInfinite(range.high()) && from < LARGEST; ) {

            double start = from;
            double growth = Math.min(growth(from / unit), LARGEST / from);
            // Far above the target a rough answer will do, which spares a simulation most of its paths.
            double rough = Math.min(Math.max(target, 2 * Math.sqrt(probability * target)), 1 - target) / 4;
            range.known().clear();
            ask(
                    IntStream.rangeClosed(from == unit ? 0 : 1, GRID)
                            .mapToDouble(k -> k == 0 ? 0 : start * Math.pow(growth, (double) k / GRID)),
                    question.options().with(Options.TOLERANCE, rough));
            probability = range.top().probability();
            from = growth < growth(from / unit) ? LARGEST : from * growth;
            if (from >= FAR * unit && (probability <= target || !range.fallsFrom(start))) {
                return;
            }
        }
    }

    /** What a stand-in leaves open only grows with the capital. Once it passes the target, no capital is surely enough. */
    private void requireReach(double capital) {
        double exposure = TurningBack.exposure(question, question.horizons()[0]);
        if (bracket.filter(bounds -> bounds.unmatchedChance(capital, exposure, Double.POSITIVE_INFINITY) >= target)
                .isPresent()) {
            throw standInTooCoarse();
        }
    }

    private NoSolverException standInTooCoarse() {
        return new NoSolverException("the stand-in's error does not let it tell a probability of " + target
                + " from zero; ask for a finer stand-in, or solve the model as it is");
    }

    // Large capitals can be dear, so the grid climbs in small steps at first. Past FAR only a power tail is left.
    private static double growth(double claims) {
        return claims < 2 ? 64 : claims < 1e4 ? 4 : claims < FAR ? 1000 : 1e12;
    }

    private void narrow() {
        Options options = question.options();
        for (int round = 0; round < MOST_ROUNDS && !isNarrowEnough(); round++) {
            double low = range.low();
            double high = range.high();
            double guess = range.crossing();
            DoubleStream even =
                    IntStream.rangeClosed(0, GRID).mapToDouble(k -> k == GRID ? high : low + (high - low) * k / GRID);
            DoubleStream close = IntStream.of(CLOSE_POWERS)
                    .mapToDouble(power -> (high - low) * Math.pow(3, -power))
                    .flatMap(offset -> DoubleStream.of(guess - offset, guess + offset));
            range.known().clear();
            ask(DoubleStream.concat(even, close).filter(capital -> capital >= low && capital <= high), options);
            if (range.known().subMap(range.low(), false, range.high(), false).size() >= UNDECIDED) {
                if (!isCoarse(options) || options.has("paths")) {
                    return;
                }
                options = finer(options);
            }
        }
    }

    private boolean isNarrowEnough() {
        double share =
                bracket.map(bounds -> bounds.relativeError() / LEAST_OFFSET).orElse(0.0);
        return range.isTight() || range.high() - range.low() <= share * range.high();
    }

    private boolean isCoarse(Options options) {
        return range.doubt(last.rows().get(last.rows().size() - 1)) > COARSE * target
                && !options.has(Options.TOLERANCE);
    }

    private Options finer(Options options) {
        return options.with(Options.TOLERANCE, COARSE * target / 2);
    }

    private Answer<RequiredCapital> unreachable() {
        Estimate top = range.top();

        if (top.probability() <= target) {
            throw new BadInputException("the solver cannot tell a probability of " + target
                    + " from zero; give a larger --target, more --paths or another --solver");
        }
        if (top.capital() > LARGEST / 2) {
            throw new NoSolverException("the probability is still falling at a capital of " + LARGEST
                    + ", and the capital lies beyond; shorten the horizon or raise the target");
        }
        return result(Double.POSITIVE_INFINITY, 0)
                .withNote("where the capital is inf, no capital is enough: the ruin probability stays above the target;"
                        + " raise the premium or shorten the horizon");
    }

    private void ask(DoubleStream capitals, Options options) {
        Question grid = accepted(capitals, options);
        last = RuinMeasure.answer(grid, solver, nextRound());
        range.add(last.rows());
    }

    private Question accepted(DoubleStream capitals, Options options) {
        Question grid = question.at(capitals.toArray(), question.horizons()).withOptions(options);
        solver.declines(grid).ifPresent(reason -> {
            throw new NoSolverException(String.format(
                    Locale.ROOT,
                    "the search for the capital has reached %.3g, where %s",
                    grid.capitals()[grid.capitals().length - 1],
                    reason));
        });
        return grid;
    }

    private Control nextRound() {
        double from = done;
        done += (1 - done) * ROUND_SHARE;
        return control.part(from, done);
    }
}
