package org.solvent.dynamics.elements;

import static org.solvent.dynamics.elements.Element.DEGREE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solvent.api.law.Law;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Legendre;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.TailMoments;
import org.solvent.numerics.TailTransform;
import org.solvent.numerics.Vectors;

/**
 * The claims' part of the generator, -λ ∫ f'(y) S(u - y) dy - λ f(0) S(u), element by element. Against polynomials it is
 * exact, whether a claim is far smaller than an element or far larger. For one thread.
 */
final class ClaimIntegrals {
    /** The law is fitted to these shares of the tolerance: relative to itself, and in area for each typical claim. */
    private static final double RELATIVE_SHARE = 1e-3;

    private static final double AREA_SHARE = 1e-7;
    private static final double FINEST_FIT = 1e-13;

    /** Beyond this multiple of an amount lies little of the excess over it, even under a power tail. */
    private static final double FAR = 1e6;

    /** A law's mean and limited mean agree to this share where nothing is left of the tail. */
    private static final double MEAN_ROUNDING = 1e-13;

    /** For the distance between two points, in which their product is a polynomial of twice the degree. */
    private static final Legendre.Rule ACROSS = Legendre.rule(2 * DEGREE + 1);

    /** For the place of two points at a given distance. */
    private static final Legendre.Rule ALONG = Legendre.rule(DEGREE);

    /** By point of {@link #ACROSS}: what takes Legendre moments to that point's weight. */
    private static final double[][] TO_WEIGHTS = new double[2 * DEGREE + 1][2 * DEGREE + 1];

    static {
        for (int i = 0; i < TO_WEIGHTS.length; i++) {
            Legendre.fill(ACROSS.points()[i], TO_WEIGHTS[i]);
            for (int n = 0; n < TO_WEIGHTS.length; n++) {
                TO_WEIGHTS[i][n] *= (n + 0.5) * ACROSS.weights()[i];
            }
        }
    }

    final Surplus surplus;
    final double tolerance;
    private final Law law;
    private final TailMoments tail;
    private final Ripples.Source source;
    private final Map<List<Element>, double[][]> pairs = new HashMap<>();

    ClaimIntegrals(Surplus surplus, double tolerance) {
        this.surplus = surplus;
        this.tolerance = tolerance;
        law = surplus.claims();
        double typical = surplus.typicalClaim();
        double[] atoms = surplus.atoms();
        double relative = Math.max(FINEST_FIT, RELATIVE_SHARE * tolerance);
        double area = AREA_SHARE * tolerance * typical;
        tail = new TailMoments(law::survival, atoms, typical, relative, area);
        TailTransform transform = new TailTransform(law::survival, atoms, typical, relative, area);
        source = new Ripples.Source((re, im) -> transform.shortOf(0, re, im), law::survival, atoms, typical);
    }

    /** The claims, for a search for ripples. */
    Ripples.Source source() {
        return source;
    }

    /** E[min(X, limit)] under the fit. */
    double limitedMean(double limit) {
        return tail.over(0, limit, 1)[0];
    }

    /** ∫ v(u) S(u + deficit) du, for each shape v of an element. */
    double[] ruinous(Element element, double deficit) {
        return byShape(Element.SHAPES, tail.over(element.from() + deficit, element.width(), DEGREE + 1), 1);
    }

    /** ∫ v(u) E[(X - u)⁺] du for each shape v, by parts. */
    double[] deficit(Element element) {
        double[] moments = tail.over(element.from(), element.width(), DEGREE + 2);
        double[] byPolynomial = new double[DEGREE + 1];
        byPolynomial[0] = element.width() * (excess(element.to()) + (moments[0] + moments[1]) / 2);
        for (int n = 1; n <= DEGREE; n++) {
            byPolynomial[n] = element.width() / 2 * (moments[n + 1] - moments[n - 1]) / (2 * n + 1);
        }
        return byShape(Element.SHAPES, byPolynomial, 1);
    }

    /** E[(X - amount)⁺]. Far out a difference of means is mostly rounding, so the fit gives what it can. */
    double excess(double amount) {
        double far = FAR * amount;
        double rest = law.mean() - law.limitedMean(far);
        return tail.over(amount, far - amount, 1)[0] + (rest > MEAN_ROUNDING * law.mean() ? rest : 0);
    }

    /** ∫ f'(y) S(capital - y) dy up to the capital, for each shape f of an element that starts below it. */
    double[] atPoint(double capital, Element element) {
        double end = Math.min(capital, element.to());
        double[] moments = tail.over(capital - end, end - element.from(), TO_WEIGHTS.length);
        double[] sums = new double[DEGREE + 1];
        for (int i = 0; i < TO_WEIGHTS.length; i++) {
            double y = end - (end - element.from()) * (1 + ACROSS.points()[i]) / 2;
            Vectors.addScaled(Vectors.dot(TO_WEIGHTS[i], moments), element.polynomials(y), sums);
        }
        return slopes(sums, element);
    }

    /** ∫∫ v(u) f'(y) S(u - y) dy du over y &lt; u, by shape v of one element and shape f of one that is no higher. */
    double[][] between(Element upper, Element lower) {
        return pairs.computeIfAbsent(List.of(upper, lower), key -> integrate(upper, lower));
    }

    private double[][] integrate(Element upper, Element lower) {
        double[][] sums = new double[DEGREE + 1][DEGREE + 1];
        double narrow = Math.min(upper.width(), lower.width());
        double wide = Math.max(upper.width(), lower.width());
        // The overlap of the two, as one slides by the size of a claim, grows, stays and shrinks.
        if (!upper.equals(lower)) {
            addStretch(upper, lower, 0, narrow, sums);
            addStretch(upper, lower, narrow, wide - narrow, sums);
        }
        addStretch(upper, lower, wide, narrow, sums);
        double[][] block = new double[DEGREE + 1][];
        for (int shape = 0; shape <= DEGREE; shape++) {
            double[] row = new double[DEGREE + 1];
            for (int n = 0; n <= DEGREE; n++) {
                Vectors.addScaled(Element.SHAPES[shape][n], sums[n], row);
            }
            block[shape] = slopes(row, lower);
        }
        return block;
    }

    /** Adds the claims whose size exceeds the gap between the elements by {@code start} to {@code start + width}. */
    private void addStretch(Element upper, Element lower, double start, double width, double[][] sums) {
        double[] moments = width > 0
                ? tail.over(Math.max(0, upper.from() - lower.to() + start), width, TO_WEIGHTS.length)
                : new double[1];
        if (moments[0] == 0) {
            return;
        }
        boolean upperNarrow = upper.width() <= lower.width();
        double narrow = Math.min(upper.width(), lower.width());
        double wide = Math.max(upper.width(), lower.width());
        double[] tests = new double[DEGREE + 1];
        double[] trials = new double[DEGREE + 1];
        for (int i = 0; i < TO_WEIGHTS.length; i++) {
            // The distances of u and y from the gap add up to start + beyond. The narrow element's is integrated over.
            double beyond = width * (1 + ACROSS.points()[i]) / 2;
            double least = Math.max(0, start - wide + beyond);
            double length = Math.min(narrow, start + beyond) - least;
            double weight = Vectors.dot(TO_WEIGHTS[i], moments) * length / 2;
            for (int j = 0; j < DEGREE; j++) {
                double inNarrow = least + length * (1 + ALONG.points()[j]) / 2;
                double inWide = start + beyond - inNarrow;
                Legendre.fill(2 * (upperNarrow ? inNarrow : inWide) / upper.width() - 1, tests);
                Legendre.fill(1 - 2 * (upperNarrow ? inWide : inNarrow) / lower.width(), trials);
                for (int n = 0; n <= DEGREE; n++) {
                    Vectors.addScaled(weight * ALONG.weights()[j] * tests[n], trials, sums[n]);
                }
            }
        }
    }

    private static double[] slopes(double[] byPolynomial, Element element) {
        return byShape(Element.SLOPES, byPolynomial, 2 / element.width());
    }

    private static double[] byShape(double[][] table, double[] byPolynomial, double factor) {
        return Arrays.stream(table)
                .mapToDouble(shape -> factor * Vectors.dot(shape, byPolynomial))
                .toArray();
    }
}
