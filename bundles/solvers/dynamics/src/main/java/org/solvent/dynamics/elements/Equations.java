package org.solvent.dynamics.elements;

import static org.solvent.dynamics.elements.Element.DEGREE;

import java.util.Arrays;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Legendre;
import org.solvent.numerics.Vectors;

/**
 * Galerkin's equations (qM + K) f = b for (q - A) f = λ × what a ruinous claim is worth, where A generates the capital:
 *
 * <pre>  A f(u) = (c + δu) f'(u) + σ² f''(u) / 2 - λ ∫ f'(y) S(u - y) dy - λ f(0) S(u).</pre>
 *
 * The first equation is the condition at the top. With volatility, the last one gives f(0). For one thread.
 */
final class Equations {
    private static final Legendre.Rule RULE = Legendre.rule(DEGREE + 1);

    private final Mesh mesh;
    private final int degree;
    private final Surplus surplus;
    private final ClaimIntegrals claims;
    private final Top top;
    private final double[][] stiffness;
    private final double[][] mass;
    private final BandedBelowLu lu;

    /** What is known at the top of the mesh. */
    enum Top {
        /** The function's value. */
        GIVEN,
        /** The capital goes no higher, so the slope is zero. */
        BARRIER
    }

    Equations(ClaimIntegrals claims, Mesh mesh, int degree, Top top) {
        this.surplus = claims.surplus;
        this.claims = claims;
        this.mesh = mesh;
        this.degree = degree;
        this.top = top;
        int size = mesh.unknowns(degree);
        stiffness = new double[size][size];
        mass = new double[size][size];
        lu = new BandedBelowLu(size, degree);
        for (int element = 0; element < mesh.size(); element++) {
            addMotion(element);
            addClaims(element);
        }
        setTop();
        if (surplus.isVolatile()) {
            clear(size - 1);
            stiffness[size - 1][size - 1] = 1;
        }
    }

    private int place(int element, int shape) {
        return mesh.place(element, shape, degree);
    }

    private void addMotion(int index) {
        Element element = mesh.element(index);
        double half = element.width() / 2;
        double[] polynomials = new double[DEGREE + 1];
        double[] values = new double[degree + 1];
        double[] slopes = new double[degree + 1];
        for (int i = 0; i < RULE.points().length; i++) {
            Legendre.fill(RULE.points()[i], polynomials);
            Arrays.setAll(values, shape -> Vectors.dot(Element.SHAPES[shape], polynomials));
            Arrays.setAll(slopes, shape -> Vectors.dot(Element.SLOPES[shape], polynomials));
            double income = surplus.premium() + surplus.interest() * (element.from() + half * (1 + RULE.points()[i]));
            double weight = RULE.weights()[i];
            for (int test = 0; test <= degree; test++) {
                double pull = weight * (surplus.diffusion() * slopes[test] / half - income * values[test]);
                for (int trial = 0; trial <= degree; trial++) {
                    stiffness[place(index, test)][place(index, trial)] += pull * slopes[trial];
                    mass[place(index, test)][place(index, trial)] += weight * half * values[test] * values[trial];
                }
            }
        }
    }

    private void addClaims(int index) {
        Element element = mesh.element(index);
        double[] ruinous = claims.ruinous(element, 0);
        for (int test = 0; test <= degree; test++) {
            stiffness[place(index, test)][place(0, 0)] += surplus.frequency() * ruinous[test];
        }
        for (int lower = 0; lower <= index; lower++) {
            double[][] block = claims.between(element, mesh.element(lower));
            for (int test = 0; test <= degree; test++) {
                addTo(stiffness[place(index, test)], lower, surplus.frequency(), block[test]);
            }
        }
    }

    private void addTo(double[] row, int element, double factor, double[] byShape) {
        for (int shape = 0; shape <= degree; shape++) {
            row[place(element, shape)] += factor * byShape[shape];
        }
    }

    private void setTop() {
        clear(0);
        if (top == Top.GIVEN) {
            stiffness[0][0] = 1;
        } else if (surplus.isVolatile()) {
            addTo(
                    stiffness[0],
                    mesh.size() - 1,
                    1,
                    Arrays.stream(Element.SLOPES).mapToDouble(Vectors::sum).toArray());
        } else {
            // The capital waits at the barrier for a claim. Unlike a slope, that equation is exact next to an atom.
            mass[0][0] = 1;
            stiffness[0] = claimsAt(mesh.top());
        }
    }

    private void clear(int row) {
        Arrays.fill(stiffness[row], 0);
        Arrays.fill(mass[row], 0);
    }

    /** The row that gives λ ∫ f'(y) S(u - y) dy + λ f(0) S(u) at a capital u. */
    double[] claimsAt(double capital) {
        double[] row = new double[stiffness.length];
        row[place(0, 0)] = surplus.frequency() * surplus.claims().survival(capital);
        for (int k = 0; k < mesh.size() && mesh.element(k).from() < capital; k++) {
            addTo(row, k, surplus.frequency(), claims.atPoint(capital, mesh.element(k)));
        }
        return row;
    }

    /** The right side for the expected penalty at ruin, which is 0 at a top that is no barrier. */
    double[] ruin(Penalty penalty) {
        double[] side = new double[stiffness.length];
        boolean deficit = penalty.weight() == Penalty.Weight.DEFICIT;
        for (int k = 0; k < mesh.size() && Double.isFinite(penalty.deficitAbove()); k++) {
            Element element = mesh.element(k);
            addTo(
                    side,
                    k,
                    surplus.frequency(),
                    deficit ? claims.deficit(element) : claims.ruinous(element, penalty.deficitAbove()));
        }
        side[0] = 0;
        if (top == Top.BARRIER && !surplus.isVolatile()) {
            side[0] = surplus.frequency()
                    * (deficit
                            ? claims.excess(mesh.top())
                            : surplus.claims().survival(mesh.top() + penalty.deficitAbove()));
        }
        if (surplus.isVolatile()) {
            side[side.length - 1] = penalty.byVolatility() ? 1 : 0;
        }
        return side;
    }

    /** The right side for a function that is 0 at ruin and 1 at the top. */
    double[] reachingTop() {
        double[] side = new double[stiffness.length];
        side[0] = 1;
        return side;
    }

    /** The right side whose solution is minus the derivative in q of a given one. */
    double[] earning(double[] solution) {
        return Arrays.stream(mass)
                .mapToDouble(row -> Vectors.dot(row, solution))
                .toArray();
    }

    Profile profile(double[] solution) {
        return new Profile(mesh, degree, solution);
    }

    /** The real and the imaginary part of the solution at q = re + i × im. */
    double[][] solve(double re, double im, double[] side) {
        return lu.solve(stiffness, mass, re, im, side);
    }
}
