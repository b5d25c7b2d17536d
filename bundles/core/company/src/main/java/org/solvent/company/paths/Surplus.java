package org.solvent.company.paths;

import org.solvent.api.company.CompanyModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.solver.Question;

/**
 * The capital along one path, under interest, volatility and a dividend barrier. For one thread.
 *
 * <p>One path serves all of a question's capitals, since a higher one stays higher by a gap that earns interest and
 * that only dividends close. So it follows the lowest capital not yet ruined, and the gap up to the highest.
 */
final class Surplus {
    static final String VOLATILITY = "volatility";
    static final String EXPENSES = "expenses";

    /** The chance of touching a boundary is exp(-exponent), and is taken as none beyond this. */
    private static final double OUT_OF_REACH = 40;
    /** Ruin is capital strictly below zero, so rounding must not make it of a tie. A share of a year's turnover. */
    private static final double TIE = 1e-12;

    private final Dice dice;
    private final double interest;
    private final double volatility;
    private final double barrier;
    private final double highestCapital;
    private final boolean single;
    private final double slack;
    private final String creepingCause;
    private final StepLimits limits;
    private final DividendClock clock;
    private final PathRecord record;
    private final boolean continuous;

    private double started;
    private double capital;
    private double gap;

    /** The record is that of one event: ruin at any time if {@code continuous}, and otherwise at a year's end. */
    Surplus(CompanyModel company, double income, Question question, PathRecord record, boolean continuous, Dice dice) {
        this.dice = dice;
        this.record = record;
        this.continuous = continuous;
        interest = company.interest();
        volatility = company.volatility();
        barrier = company.dividendBarrier().orElse(Double.POSITIVE_INFINITY);
        double[] capitals = question.capitals();
        highestCapital = capitals[capitals.length - 1];
        single = capitals.length == 1;
        slack = TIE * (Math.abs(income) + company.typicalAmount());
        creepingCause = creepingCause(company, income);
        limits = new StepLimits(company);
        clock = new DividendClock(single && Double.isFinite(barrier) ? interest - question.discount() : 0, dice);
    }

    /** What ruins a company between two claims. */
    static String creepingCause(CompanyModel company, double income) {
        return company.volatility() > 0 ? VOLATILITY : income < 0 ? EXPENSES : PathRecord.CLAIM;
    }

    boolean isFor(PathRecord other) {
        return record.equals(other);
    }

    double capital() {
        return capital;
    }

    boolean isContinuous() {
        return continuous;
    }

    /** Begins a path. Like each method that moves along it, this returns whether any capital is left to follow. */
    boolean begin() {
        started = record.capital();
        capital = Math.min(started, barrier);
        gap = Double.isInfinite(barrier) ? barrier : Math.min(highestCapital, barrier) - capital;
        clock.begin();
        if (single && started > barrier) {
            record.visit(0, started);
            record.dividends(started - barrier);
        }
        visit(0);
        return !continuous || volatility == 0 || capital > 0 || fail(0, 0, VOLATILITY);
    }

    /** The latest time to which one step may go, with a yearly drift and the small claims' variance. */
    double furthest(double time, double drift, double smallVariance) {
        double deviation = Math.sqrt(volatility * volatility + smallVariance);
        double step = deviation == 0
                ? Double.POSITIVE_INFINITY
                : limits.longest(
                        drift, deviation, continuous ? capital : Double.POSITIVE_INFINITY, barrier - capital - gap);
        return Math.max(Math.nextUp(time), Math.min(clock.nextTick(time), time + step));
    }

    /**
     * Takes one step between claims. Within it, money is discounted to its start, so that only the barrier moves.
     *
     * @param earned the net income less the small claims, over the step
     */
    boolean flow(double from, double to, double earned, double smallVariance) {
        double step = to - from;
        double lost = interest == 0 ? 0 : -Math.expm1(-interest * step);
        double annuity = lost == 0 ? step : lost / interest;
        double varianceTime = annuity * (1 - lost / 2);
        double move = lost == 0 ? earned : earned * (annuity / step);
        if (volatility > 0) {
            move += volatility * Math.sqrt(varianceTime) * dice.normal();
        }
        double variance = (volatility * volatility + smallVariance) * varianceTime;
        double top = capital + gap;
        if (continuous && (variance > 0 || move < 0)) {
            if (!creep(from, to, lost, move, variance)) {
                return false;
            }
        } else {
            capital += move;
        }
        if (Double.isFinite(barrier)) {
            payDividends(from, top - barrier, top + move - barrier * (1 - lost), variance);
        }
        if (lost > 0) {
            capital /= 1 - lost;
            gap /= 1 - lost;
        }
        visit(to);
        return true;
    }

    /** Moves the capital, and ruins in turn each one that touches zero on the way. */
    private boolean creep(double from, double to, double lost, double move, double variance) {
        double gone = 0;
        double rest = move;
        while (true) {
            double end = capital + rest;
            double left = variance * (1 - gone);
            boolean touches = left > 0
                    ? end <= 0
                            || (2 * capital * end < OUT_OF_REACH * left
                                    && 2 * capital * end < dice.exponential() * left)
                    : end < -slack;
            if (!touches) {
                capital = end;
                return true;
            }
            gone += (1 - gone)
                    * (capital <= 0 ? 0 : left > 0 ? dice.firstPassage(capital, end, left) : capital / -rest);
            rest = end;
            capital = 0;
            if (!fail(Math.min(to, from + timeInto(to - from, lost, gone, variance > 0)), from, creepingCause)) {
                return false;
            }
        }
    }

    /** The time by which a share of a step's discounted drift, or of its discounted variance, has gone. */
    private double timeInto(double step, double lost, double share, boolean ofVariance) {
        if (lost == 0) {
            return share * step;
        }
        return ofVariance
                ? -Math.log1p(-share * lost * (2 - lost)) / (2 * interest)
                : -Math.log1p(-share * lost) / interest;
    }

    /** Pays out the most by which the highest capital passed the barrier, given its excess at each end of the step. */
    private void payDividends(double from, double before, double after, double variance) {
        double excess = after;
        if (variance > 0 && (after > 0 || 2 * before * after < OUT_OF_REACH * variance)) {
            double rise = after - before;
            excess = (before + after + Math.sqrt(rise * rise + 2 * variance * dice.exponential())) / 2;
        }
        if (excess > gap) {
            capital -= excess - gap;
            if (single) {
                record.dividends(clock.presentValue(excess - gap, from, interest));
            }
        }
        gap = Math.max(0, gap - Math.max(0, excess));
    }

    boolean pay(double time, double outgo) {
        capital -= outgo;
        visit(time);
        return !continuous || check(time);
    }

    boolean check(double time) {
        return capital >= -slack || fail(time, time, PathRecord.CLAIM);
    }

    /**
     * Ruins the lowest capital, and any other that its deficit swallows, and moves on to the next.
     *
     * @param valuedAt the time to which the capital and the gap are discounted
     */
    private boolean fail(double time, double valuedAt, String cause) {
        if (single) {
            record.ruin(time, Math.max(0, -capital), cause);
            return false;
        }
        double growth = Math.exp(interest * valuedAt);
        double deficit = Math.max(0, -capital - slack);
        double loss =
                deficit >= gap ? Double.POSITIVE_INFINITY : Math.max(Math.nextUp(started), started + deficit / growth);
        double next = record.loss(time, loss, 0);
        if (Double.isInfinite(next)) {
            return false;
        }
        double rise = Math.min(gap, (next - started) * growth);
        capital += rise;
        gap = Double.isInfinite(gap) ? gap : gap - rise;
        started = next;
        return true;
    }

    private void visit(double time) {
        if (single) {
            record.visit(time, capital);
        }
    }
}
