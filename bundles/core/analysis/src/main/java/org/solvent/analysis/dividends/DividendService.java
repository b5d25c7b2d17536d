package org.solvent.analysis.dividends;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.dividends.DividendPolicy;
import org.solvent.api.dividends.DividendRequest;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Roots;

/** Values and chooses barriers through the engine, so that any solver of dividends serves. */
@Component
public final class DividendService implements DividendPolicy {
    private static final double[] FOREVER = {Double.POSITIVE_INFINITY};

    /** The least safe barrier is sought to this share of itself, and then moved up until it is surely safe. */
    private static final double PRECISION = 1e-6;

    private static final double STEP_GROWTH = 4;

    private final Engine engine;

    @Activate
    public DividendService(@Reference Engine engine) {
        this.engine = engine;
    }

    private static CompanyModel company(Question question) {
        if (question.model() instanceof CompanyModel company) {
            return company;
        }
        if (question.model() instanceof RenewalModel book && book.isPoisson()) {
            return CompanyModel.builder(List.of(Line.builder("claims")
                            .claims(book.claims(), book.frequency())
                            .premium(book.premium())
                            .build()))
                    .build();
        }
        throw new BadInputException("dividends need a company, or a renewal model with Poisson claims; write this "
                + question.model().kind() + " model with `model: company`");
    }

    /** The question about a company with a barrier, so that no rewrite drops its dynamics. */
    private static Question posed(Question question, double[] capitals, double barrier) {
        CompanyModel company = company(question);
        DividendMeasure.requireDiscount(company, question.discount());
        return DividendMeasure.under(question.withModel(company).at(capitals, FOREVER), barrier);
    }

    @Override
    public Result<DividendValue> value(Question question, Run run) {
        double barrier = company(question)
                .dividendBarrier()
                .orElseThrow(() -> new BadInputException("the model has no dividend barrier; give a company"
                        + " `dividends: {barrier: AMOUNT}`, or ask for the --best one"));
        return engine.measure(DividendRequest.under(barrier), posed(question, question.capitals(), barrier), run);
    }

    @Override
    public Result<Estimate> ruin(Question question, DividendValue under, double horizon, Run run) {
        return ruin(question, under.capital(), under.barrier(), horizon, run);
    }

    private Result<Estimate> ruin(Question question, double capital, double barrier, double horizon, Run run) {
        double[] capitals = {capital};
        return engine.ruin(
                posed(question, capitals, barrier).withDiscount(0).at(capitals, new double[] {horizon}), run);
    }

    @Override
    public Result<Choice> best(Question question, Run run) {
        return search(question, question.capitals(), capital -> Bounded.exact(0), new ArrayList<>(), run);
    }

    @Override
    public Result<Choice> bestWithin(Question question, double horizon, double target, Run run) {
        if (!(horizon > 0 && Double.isFinite(horizon))) {
            throw new BadInputException(
                    "under any barrier ruin is certain in the end; give a finite --horizon above zero");
        }
        if (!(target > 0 && target < 1)) {
            throw new BadInputException("the target is " + target + "; give a probability between 0 and 1");
        }
        List<String> notes = new ArrayList<>();
        List<Double> enough = new ArrayList<>();
        for (double capital : question.capitals()) {
            Estimate unpaid = ruin(question, capital, Double.POSITIVE_INFINITY, horizon, run)
                    .rows()
                    .get(0);
            if (unpaid.probability() + 2 * unpaid.error() < target) {
                enough.add(capital);
            } else {
                notes.add("from a capital of " + (float) capital + " ruin is " + (float) unpaid.probability()
                        + " even with no dividends, so no barrier holds it to " + target
                        + "; give more capital, as `capital` finds it, or a higher --target");
            }
        }
        if (enough.isEmpty()) {
            throw new BadInputException(notes.get(notes.size() - 1));
        }
        double typical = company(question).typicalAmount();
        return search(
                question,
                enough.stream().mapToDouble(Double::doubleValue).toArray(),
                capital -> leastSafe(
                        barrier -> ruin(question, capital, barrier, horizon, run)
                                .rows()
                                .get(0),
                        target,
                        Math.max(capital, typical)),
                notes,
                run);
    }

    /** A barrier that is surely safe, and how far below it one is surely not. Ruin falls as the barrier rises. */
    private static Bounded leastSafe(DoubleFunction<Estimate> ruin, double target, double guess) {
        if (margin(ruin.apply(0), target) > 0) {
            return Bounded.exact(0);
        }
        Estimate atGuess = ruin.apply(guess);
        double precision = Math.max(PRECISION, atGuess.error() / target / 10);
        double root = Roots.ofRising(barrier -> margin(ruin.apply(barrier), target), guess, precision);
        double safe = root;
        for (double step = precision * root; margin(ruin.apply(safe), target) < 0; step *= STEP_GROWTH) {
            safe = root + step;
        }
        double step = precision * safe;
        while (step < safe) {
            Estimate below = ruin.apply(safe - step);
            if (below.probability() - below.error() > target) {
                break;
            }
            step *= STEP_GROWTH;
        }
        return new Bounded(safe, Math.min(step, safe));
    }

    /** Above zero where the target is met with the error to spare. On a log scale, ruin is nearly straight. */
    private static double margin(Estimate ruin, double target) {
        return Math.log(target / (ruin.probability() + ruin.error() + Double.MIN_NORMAL));
    }

    private Result<Choice> search(
            Question question, double[] capitals, DoubleFunction<Bounded> lowest, List<String> notes, Run run) {
        long start = System.nanoTime();
        List<Choice> rows = new ArrayList<>();
        List<Result<DividendValue>> finals = new ArrayList<>();
        for (double capital : capitals) {
            Bounded least = lowest.apply(capital);
            double[] only = {capital};
            BarrierSearch.Best best = new BarrierSearch(
                            barriers -> engine.measure(
                                            DividendRequest.under(barriers), posed(question, only, barriers[0]), run)
                                    .rows(),
                            capital,
                            least.value())
                    .run(company(question).typicalAmount());
            double barrier = best.dividends().barrier();
            Result<DividendValue> valued =
                    engine.measure(DividendRequest.under(barrier), posed(question, only, barrier), run);
            finals.add(valued);
            notes.addAll(valued.notes());
            boolean bound = barrier > 0 && barrier == least.value();
            rows.add(new BarrierSearch.Best(
                    valued.rows().get(0), Math.max(best.barrierError(), bound ? least.error() : 0)));
            if (bound) {
                notes.add("the target for ruin sets the barrier: a lower one would pay more");
            } else if (barrier == 0) {
                notes.add(
                        "the best barrier is zero: at this discount, shareholders gain most by taking all the capital now");
            }
            run.control().progress((double) rows.size() / capitals.length);
        }
        return new Result<>(
                rows,
                notes.stream().distinct().toList(),
                finals.get(0).solver(),
                finals.get(0).options(),
                (System.nanoTime() - start) / 1e9);
    }
}
