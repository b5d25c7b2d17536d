package org.solvent.company.paths;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.company.programme.Ledger;

/** Draws a company's years, claim by claim. Each event has a path of its own, since ruin by one ends only that one. */
final class CompanyWalker implements Walk.Walker {
    /** Checking once in so many steps lets a long path be cancelled. */
    private static final int CHECK_MASK = (1 << 16) - 1;

    private final CompanyWalk walk;
    private final Control control;
    private final Dice dice;
    private final YearOfClaims claims;
    private final double income;
    private final boolean hasSmallClaims;
    private final boolean hasDynamics;
    private final @Nullable Surplus[] surpluses;
    private int steps;

    CompanyWalker(CompanyWalk walk, RandomGenerator random, Control control) {
        this.walk = walk;
        this.control = control;
        CompanyModel company = walk.company();
        dice = new Dice(random);
        claims = new YearOfClaims(
                walk.split(), company.sharedFrequencyCv(), new Ledger(company, walk.premiums()::paidFor), dice);
        income = walk.premiums().netIncome();
        hasSmallClaims = walk.split().hasSmallClaims();
        hasDynamics = company.hasDynamics();
        surpluses = new Surplus[walk.question().events().size()];
    }

    @Override
    public void drawPath(PathRecord[] records) {
        for (int event = 0; event < records.length; event++) {
            Surplus surplus = surpluses[event];
            if (surplus == null || !surplus.isFor(records[event])) {
                boolean continuous =
                        CompanyWalk.isContinuous(walk.question().events().get(event));
                surplus = new Surplus(walk.company(), income, walk.question(), records[event], continuous, dice);
                surpluses[event] = surplus;
            }
            boolean alive = surplus.begin();
            for (double year = 0; alive && year < walk.end() && surplus.capital() <= walk.safeCapital(); year++) {
                alive = drawYear(surplus, year, Math.min(walk.end(), year + 1));
            }
        }
    }

    private boolean drawYear(Surplus surplus, double start, double end) {
        claims.begin();
        double time = start;
        for (double next = time + claims.nextWait(); next < end; next = time + claims.nextWait()) {
            if (!flow(surplus, time, next) || !surplus.pay(next, claims.nextOutgo())) {
                return false;
            }
            time = next;
        }
        return flow(surplus, time, end) && (end < start + 1 || surplus.check(end));
    }

    /** Goes from one claim to the next. */
    private boolean flow(Surplus surplus, double from, double to) {
        if (!hasSmallClaims && !hasDynamics) {
            countStep();
            return surplus.flow(from, to, income * (to - from), 0);
        }
        // Without dynamics, the capital at a year's end does not depend on when in the year money moves.
        boolean timed = hasDynamics || surplus.isContinuous();
        for (double time = from; time < to; ) {
            countStep();
            double variance = timed ? claims.smallVariance() : 0;
            double until = timed ? Math.min(to, Math.max(Math.nextUp(time), time + claims.longestStep())) : to;
            if (hasDynamics) {
                until = Math.min(until, surplus.furthest(time, income - claims.smallDrift(), variance));
            }
            if (!surplus.flow(time, until, income * (until - time) - claims.smallOutgo(until - time), variance)) {
                return false;
            }
            time = until;
        }
        return true;
    }

    private void countStep() {
        if ((++steps & CHECK_MASK) == 0) {
            control.checkpoint();
        }
    }
}
