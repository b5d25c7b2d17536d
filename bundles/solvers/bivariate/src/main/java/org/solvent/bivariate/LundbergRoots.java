package org.solvent.bivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.solvent.api.model.Fact;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Balance;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.Riccati;
import org.solvent.fluid.SweepPlan;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Vectors;

/** Ultimate ruin as Σ coefficient × exp(-root × capital): equation 22 of Burnecki and others. For description only. */
final class LundbergRoots {
    private static final int MOST_PHASES = 120;

    private LundbergRoots() {}

    private record Term(Complex root, Complex coefficient) {}

    static List<Fact> describe(String subject, RenewalModel business) {
        FluidForm form = FluidForms.of(business);
        int order = form.claims().order();
        if (!Loading.isPositive(business.loading()) || order > MOST_PHASES) {
            return List.of(new Fact(
                    subject, "Lundberg roots", order > MOST_PHASES ? "too many to list" : "none: ruin is certain"));
        }
        Lanes[] ladder = new Riccati(new SweepPlan(form), form.everywhere(new Lanes(1)), Control.NONE)
                .solve(Balance.thin(form))
                .process()
                .restarts()[0];
        double[] rho = Arrays.stream(ladder).mapToDouble(entry -> entry.re[0]).toArray();
        DMatrixRMaj level = new DMatrixRMaj(order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                level.set(i, j, generator(form, i, j) + form.exits().get(i, 0) * rho[j]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, false);
        List<Term> terms = IntStream.range(0, eigen.decompose(level) ? order : 0)
                .mapToObj(k -> new Complex(eigen.getEigenvalue(k).real, eigen.getEigenvalue(k).imaginary))
                .map(pole -> new Term(pole.negate(), residue(form, rho, pole)))
                .filter(term ->
                        term.coefficient().abs() > 1e-15 && !term.coefficient().isInfinite())
                .sorted(Comparator.comparingDouble((Term term) -> term.root().getReal())
                        .thenComparingDouble(term -> term.root().getImaginary()))
                .toList();
        // The coefficients must add up to ruin from capital zero. They do not where roots are repeated.
        boolean simple = Math.abs(terms.stream()
                                .mapToDouble(term -> term.coefficient().getReal())
                                .sum()
                        - Vectors.sum(rho))
                < 1e-7;
        List<Fact> facts = new ArrayList<>();
        for (int k = 0; k < terms.size(); k++) {
            facts.add(new Fact(
                    subject,
                    "Lundberg root " + (k + 1),
                    shown(terms.get(k).root().divide(form.moneyUnit()))));
            facts.add(new Fact(
                    subject,
                    "coefficient " + (k + 1),
                    simple ? shown(terms.get(k).coefficient()) : "none: roots are repeated"));
        }
        return facts;
    }

    private static double generator(FluidForm form, int from, int to) {
        return from == to ? -form.claims().rate(from) : form.claims().moves().get(from, to);
    }

    /** The transform in capital is (ρ1 - g(s)) / (s (1 - g(s))), for g(s) = ρ (sI - T)⁻¹ t. */
    private static Complex residue(FluidForm form, double[] rho, Complex s) {
        int order = rho.length;
        DMatrixRMaj shifted = new DMatrixRMaj(2 * order, 2 * order);
        DMatrixRMaj exits = new DMatrixRMaj(2 * order, 1);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                double entry = (i == j ? s.getReal() : 0) - generator(form, i, j);
                shifted.set(i, j, entry);
                shifted.set(order + i, order + j, entry);
            }
            shifted.set(i, order + i, -s.getImaginary());
            shifted.set(order + i, i, s.getImaginary());
            exits.set(i, form.exits().get(i, 0));
        }
        DMatrixRMaj once = new DMatrixRMaj(2 * order, 1);
        DMatrixRMaj twice = new DMatrixRMaj(2 * order, 1);
        if (!CommonOps_DDRM.solve(shifted, exits, once) || !CommonOps_DDRM.solve(shifted, once, twice)) {
            return Complex.ZERO;
        }
        Complex slope = new Complex(
                Vectors.dot(rho, twice.data), Vectors.dot(rho, Arrays.copyOfRange(twice.data, order, 2 * order)));
        return new Complex(Vectors.sum(rho) - 1).divide(s.multiply(slope));
    }

    private static Object shown(Complex value) {
        return Math.abs(value.getImaginary()) <= 1e-12 * value.abs()
                ? (Object) value.getReal()
                : String.format(
                        Locale.ROOT,
                        "%.7g %s %.7gi",
                        value.getReal(),
                        value.getImaginary() < 0 ? "-" : "+",
                        Math.abs(value.getImaginary()));
    }
}
