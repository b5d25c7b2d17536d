package org.solvent.inversion;

import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.TailTransform;

/**
 * A company with Poisson claims, on the clock of expected claims: one claim and the premium p come in a unit of time.
 * Its capital then has the Laplace exponent κ(s) = sG(s), with the margin G(s) = p - T(s). For one thread.
 */
final class Book {
    /** The fit of the claims' law gets these shares of the accuracy: relative to the law, and for each piece's area. */
    private static final double RELATIVE_SHARE = 0.05;

    private static final double AREA_SHARE = 1e-3;
    /** The relative error of a limited mean, in the law's formula and in the fit's sum. */
    private static final double MEAN_ROUNDING = 1e-15;
    /** Limited means that are this close, relative to their size, are taken to agree. */
    private static final double MEANS_AGREE = 2e-14;
    /** A small probability changes by at most this many times the relative change in the tail that causes it. */
    private static final double TAIL_LEVERAGE = 50;

    /** Counting this share of the expected claims leaves a margin for paths with fewer. */
    private static final double COUNTED = 0.8;

    final Law claims;
    final double frequency;
    final double premium;
    /** The median of the claims above zero. */
    final double typical;
    /** Whether the claims have an atom above zero. */
    final boolean hasAtoms;

    private final TailTransform tail;
    private double checkedEnd;
    private double meanGap;

    /** Creates the book for questions that look ahead for up to a given number of expected claims. */
    Book(RenewalModel model, double accuracy, double lookAhead) {
        claims = model.claims();
        frequency = model.frequency();
        premium = model.premium() / frequency;
        typical = typicalClaim(claims);
        double[] atoms = claims.atoms();
        hasAtoms = atoms.length > 0 && atoms[atoms.length - 1] > 0;
        tail = new TailTransform(
                claims::survival, atoms, typical, RELATIVE_SHARE * accuracy, AREA_SHARE * accuracy * slack(lookAhead));
    }

    /** Zero if claims above zero are too rare to have a median in floating point. */
    static double typicalClaim(Law claims) {
        double share = 1 - claims.survival(0) / 2;
        return share < 1 ? claims.quantile(share) : 0;
    }

    /** G(s). */
    Complex margin(double re, double im) {
        return tail.shortOf(premium, re, im);
    }

    /** G(0): the expected profit for each claim. */
    double profit() {
        return premium - claims.mean();
    }

    /** The ripples within a number of expected claims. */
    Ripples ripples(double lookAhead) {
        return new Ripples(tail, COUNTED * lookAhead, Math.max(1, lookAhead) * Math.max(premium, typical));
    }

    long effort() {
        return tail.effort();
    }

    /**
     * An error e in the mean claim moves ruin by at most about e / slack. Over n claims it moves the capital by ne,
     * against a spread of √n claims or more; and it never counts for more than its share of the profit.
     */
    private double slack(double lookAhead) {
        double spread = Math.min(premium, typical) / (4 * Math.sqrt(1 + lookAhead));
        return Math.max(profit(), spread);
    }

    /** What the fit of the law may add to a probability that used points s with at least a given real part. */
    double fitError(double realPart, double lookAhead, double probability) {
        TailTransform.Fit fit = tail.fitFor(realPart);
        if (fit.end() != checkedEnd) {
            // The law's own limited mean shows what falls between the points of the fit.
            double mean = claims.limitedMean(fit.end());
            meanGap = Math.max(0, Math.abs(mean - fit.integral()) - MEANS_AGREE * mean)
                    + MEAN_ROUNDING * Math.min(mean, premium);
            checkedEnd = fit.end();
        }
        return (fit.areaError() + meanGap) / slack(lookAhead)
                + fit.relativeError() * Math.min(1, TAIL_LEVERAGE * Math.abs(probability));
    }
}
