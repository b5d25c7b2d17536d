package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Spans;

/** Adds one band to the law of a tower's total: each number of claims above it, with each number that end in it. */
final class BandStep {
    /** A point of a sum's lattice is left out if its chance, with that of its numbers of claims, is below this. */
    private static final double NEGLIGIBLE = 1e-19;

    /** Smaller masses are the rounding of a transform. */
    private static final double NOISE = 5e-17;

    // Rough nanoseconds for each point, by which the work is bounded.
    private static final double SPREAD_COST = 25;
    private static final double TRANSFORM_COST = 10;
    private static final double STORAGE_COST = 40;

    private final Band band;
    private final double[] chances;
    private final double[][] splits;
    private final int mostAbove;
    private final int mostClaims;
    private final int nonlinear;
    private final @Nullable LayerLattice lattice;

    /** An amount's moments, and the first entries of its spectrum. */
    private record Part(Moments moments, double[] spectrum) {}

    /**
     * Plans a step.
     *
     * @param countAbove the expected number of claims in the bands above
     * @param chances those of each number of claims in this band and above it
     */
    BandStep(Band band, double countAbove, int mostAbove, double[] chances) {
        this.band = band;
        this.chances = chances;
        this.mostAbove = mostAbove;
        int most = chances.length - 1;
        while (most > 1 && chances[most] < Tower.UNLIKELY) {
            most--;
        }
        mostClaims = most;
        double count = countAbove + band.count();
        splits = binomial(most, count == 0 ? 0 : countAbove / count, count == 0 ? 1 : band.count() / count);
        Band.Terms terms = band.terms();
        nonlinear = terms == null ? 0 : Math.min(mostAbove + 1, terms.claimsToSpend());
        lattice = terms == null ? null : new LayerLattice(band, terms, mostEnding(), transforms());
    }

    /** Entry [m][n] is the chance that n of m claims are above the band. */
    private static double[][] binomial(int most, double above, double within) {
        double[][] rows = new double[most + 1][];
        rows[0] = new double[] {1};
        for (int m = 1; m <= most; m++) {
            rows[m] = new double[m + 1];
            for (int n = 0; n < m; n++) {
                rows[m][n] += within * rows[m - 1][n];
                rows[m][n + 1] += above * rows[m - 1][n];
            }
        }
        return rows;
    }

    private double chance(int above, int ending) {
        return above + ending > mostClaims ? 0 : chances[above + ending] * splits[above + ending][above];
    }

    private boolean counts(int above, int ending) {
        // A rare tower's whole law comes from its single claims, however unlikely they are.
        return chance(above, ending) > (above + ending <= 1 ? 0 : Tower.UNLIKELY / (mostAbove + 1));
    }

    /** The most claims that end in the layer while its annual terms are not yet spent. */
    private int mostEnding() {
        for (int ending = mostClaims; ending > 0; ending--) {
            for (int above = 0; above < nonlinear; above++) {
                if (counts(above, ending)) {
                    return ending;
                }
            }
        }
        return 0;
    }

    /** The pairs of numbers that need a transform of their own. */
    int transforms() {
        return nonlinear * (mostEnding() + 1);
    }

    Band band() {
        return band;
    }

    int mostClaims() {
        return mostClaims;
    }

    boolean isDiscrete() {
        return lattice == null ? band.flows().stream().allMatch(Flow::isDiscrete) : lattice.isExact();
    }

    DoubleStream atomSteps() {
        return lattice == null ? Flow.atoms(band.flows()) : lattice.atomSteps();
    }

    /**
     * Adds the band.
     *
     * @param shortfall whether it adds what it falls short of its top, in place of its amount; this takes no grid
     */
    Tower.ByCount apply(Tower.ByCount above, int level, SpectrumForm form, boolean shortfall, Control control) {
        Pass pass = new Pass(above, form, control);
        Band.Terms terms = band.terms();
        if (terms == null || lattice == null) {
            pass.addLinear(pass.wholeClaim(), 0, through -> 0);
        } else {
            double full = band.top() * (1 - Spans.GUARD);
            Outcome outcome = shortfall ? (n, k, put) -> Math.max(0, full - terms.total(n, k, put)) : terms::total;
            LayerLattice.Sums sums = lattice.sums(level, form.grid());
            pass.addNonlinear(outcome, sums);
            double slope = terms.annual().lastSlope() + terms.slope();
            Part one = pass.image(sums, sums.single(), 0, put -> terms.floor() + slope * put);
            pass.addLinear(one, nonlinear, through -> outcome.of(through, 0, 0));
        }
        return new Tower.ByCount(pass.moments, pass.spectra, above.work() + pass.work);
    }

    /** What a layer adds, as {@link Band.Terms#total} gives it. */
    private interface Outcome {
        double of(int through, int ending, double put);
    }

    /** The sums of one application. */
    private final class Pass {
        private final Tower.ByCount above;
        private final SpectrumForm form;
        private final Control control;
        private final int length;
        private final Moments[] moments = new Moments[mostClaims + 1];
        private final double[][] spectra;
        private final List<Part> powers = new ArrayList<>();
        private double work;

        Pass(Tower.ByCount above, SpectrumForm form, Control control) {
            this.above = above;
            this.form = form;
            this.control = control;
            length = form.width();
            Arrays.fill(moments, Moments.ZERO);
            spectra = new double[mostClaims + 1][length];
            work = STORAGE_COST * spectra.length * length;
        }

        private void add(int through, int ending, Part first, Part second) {
            int claims = through + ending;
            double split = splits[claims][through];
            moments[claims] = moments[claims].mixedWith(split, first.moments().plus(second.moments()));
            form.addSum(split, first.spectrum(), second.spectrum(), spectra[claims]);
            work += length;
        }

        private Part fromAbove(int through) {
            return new Part(above.moments()[through], above.spectra()[through]);
        }

        /** One claim of a band that has no layer. */
        Part wholeClaim() {
            Grid grid = form.grid();
            if (grid == null || band.count() == 0) {
                return new Part(band.moments(), form.ofZero());
            }
            Spreader spreader = grid.spreader();
            band.flows().forEach(flow -> flow.spread(spreader));
            return new Part(band.moments(), form.of(spreader, band.count()));
        }

        /** Where the annual terms are not spent, each pair of numbers has a law of its own. */
        void addNonlinear(Outcome outcome, LayerLattice.Sums sums) {
            for (int through = 0; through < nonlinear; through++) {
                add(through, 0, fromAbove(through), constant(outcome.of(through, 0, 0)));
            }
            int most = mostEnding();
            for (int ending = 1; ending <= most; ending++) {
                control.checkpoint();
                double[] masses = sums.next();
                work += TRANSFORM_COST * masses.length;
                for (int through = 0; through < nonlinear; through++) {
                    if (counts(through, ending)) {
                        int n = through;
                        int k = ending;
                        double least = n + k == 1 ? 0 : NEGLIGIBLE / chance(n, k);
                        add(n, k, fromAbove(n), image(sums, masses, least, put -> outcome.of(n, k, put)));
                    }
                }
            }
        }

        /** Elsewhere the claims above add a constant, and those that end here add up independently. */
        void addLinear(Part one, int fewest, IntToDoubleFunction fromClaimsAbove) {
            for (int through = fewest; through <= mostAbove; through++) {
                control.checkpoint();
                Part base = sum(fromAbove(through), constant(fromClaimsAbove.applyAsDouble(through)));
                int last = mostClaims - through;
                while (last >= 0 && !counts(through, last)) {
                    last--;
                }
                for (int ending = 0; ending <= last; ending++) {
                    add(through, ending, base, power(one, ending));
                }
            }
        }

        private Part power(Part one, int claims) {
            while (powers.size() <= claims) {
                powers.add(
                        powers.isEmpty()
                                ? new Part(Moments.ZERO, form.ofZero())
                                : sum(powers.get(powers.size() - 1), one));
            }
            return powers.get(claims);
        }

        private Part sum(Part first, Part second) {
            double[] spectrum = new double[length];
            form.addSum(1, first.spectrum(), second.spectrum(), spectrum);
            return new Part(first.moments().plus(second.moments()), spectrum);
        }

        private Part constant(double amount) {
            Mixture mixture = new Mixture(form);
            mixture.add(amount, amount, 1);
            return finish(mixture);
        }

        /** The law of a rising function of an amount on a lattice. Masses below the least count as a total of zero. */
        Part image(LayerLattice.Sums sums, double[] masses, double least, DoubleUnaryOperator total) {
            Mixture mixture = new Mixture(form);
            double threshold = Math.max(NOISE, least);
            for (int point = 0; point < masses.length; point++) {
                if (masses[point] > threshold) {
                    double put = point * sums.span();
                    double low = total.applyAsDouble(Math.max(0, put - sums.blur()));
                    double high = total.applyAsDouble(put + sums.blur());
                    double middle = total.applyAsDouble(put);
                    if (point == 0 || Math.abs(low + high - 2 * middle) <= Spans.GUARD * high) {
                        mixture.add(low, high, masses[point]);
                    } else {
                        mixture.add(low, middle, masses[point] / 2);
                        mixture.add(middle, high, masses[point] / 2);
                    }
                    work += SPREAD_COST;
                }
            }
            work += masses.length;
            return finish(mixture);
        }

        private Part finish(Mixture mixture) {
            Grid grid = form.grid();
            work += grid == null ? 0 : TRANSFORM_COST * grid.size();
            return new Part(mixture.moments(), mixture.spectrum());
        }
    }
}
