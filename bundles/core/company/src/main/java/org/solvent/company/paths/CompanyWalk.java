package org.solvent.company.paths;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** One way of drawing a company's paths: which claims are drawn singly, and when a path stops. */
record CompanyWalk(
        CompanyModel company, CompanyAccounting.Premiums premiums, Question question, ClaimSplit split, Stop stop)
        implements Walk {
    /** The work of a claim that goes through a programme, as a number of a renewal model's claims. */
    private static final double PLAIN_STEP = 2;
    /** The same for a step with a Brownian motion, interest or a barrier. */
    private static final double RICH_STEP = 6;

    /**
     * When a path stops.
     *
     * @param end the time; infinite if only the capital stops it
     * @param safeCapital the capital at a year's end from which ruin has a chance of no more than {@code cutOff}
     * @param years about how long a path lasts
     */
    record Stop(double end, double safeCapital, double cutOff, double years) {
        static Stop at(double end) {
            return new Stop(end, Double.POSITIVE_INFINITY, 0, end);
        }
    }

    static boolean isContinuous(String event) {
        return !event.equals(CompanyModel.YEAR_END_RUIN);
    }

    double end() {
        return stop.end();
    }

    double safeCapital() {
        return stop.safeCapital();
    }

    @Override
    public double cutOff() {
        return stop.cutOff();
    }

    @Override
    public Walker walker(RandomGenerator random, Control control) {
        return new CompanyWalker(this, random, control);
    }

    private double deviation() {
        return Math.hypot(company.volatility(), Math.sqrt(split.smallVariance()));
    }

    @Override
    public double claimsPerPath() {
        double steps = split.drawsPerYear() + split.parts().size();
        if (deviation() > 0 && company.dividendBarrier().orElse(0) > 0) {
            double barrier = company.dividendBarrier().orElseThrow();
            double step = new StepLimits(company).longest(premiums.netIncome(), deviation(), barrier, 0);
            // A path under a barrier that is low against the volatility takes short steps, but is soon ruined.
            steps += Math.min(1 / step, 1e4 / Math.max(1, stop.years()));
        }
        double weight = company.hasDynamics() || split.hasSmallClaims() ? RICH_STEP : PLAIN_STEP;
        return 1 + weight * steps * stop.years() * question.events().size();
    }

    @Override
    public double bias(double capital, double horizon, double probability) {
        double years = Math.min(horizon, stop.years());
        double standIn = question.events().stream()
                .mapToDouble(event -> split.bias(isContinuous(event), capital, years, probability))
                .max()
                .orElseThrow();
        double bend = company.interest() > 0 && deviation() > 0 ? StepLimits.BEND : 0;
        // An error in the prices moves the capital steadily, against a fluctuation of at least a claim's worth each.
        double price = premiums.error() == 0 || years == 0
                ? 0
                : premiums.error()
                        * years
                        / (capital + company.typicalAmount() * Math.sqrt(company.frequency() * years));
        double rarity = 1 - Math.log(Math.max(probability, Double.MIN_NORMAL));
        return standIn + 2 * probability * rarity * (bend + price);
    }

    @Override
    public List<String> causes() {
        return question.events().stream().anyMatch(CompanyWalk::isContinuous)
                ? Stream.of(PathRecord.CLAIM, Surplus.creepingCause(company, premiums.netIncome()))
                        .distinct()
                        .toList()
                : List.of(PathRecord.CLAIM);
    }
}
