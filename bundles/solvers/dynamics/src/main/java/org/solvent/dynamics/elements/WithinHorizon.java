package org.solvent.dynamics.elements;

import org.solvent.api.solver.Control;
import org.solvent.numerics.EulerInversion;
import org.solvent.numerics.Lanes;

/**
 * An expected penalty at ruin within a horizon, on one mesh and at one degree.
 *
 * @param truncation the error of each weight that comes from stopping the series in time
 * @param rate the derivative in the horizon
 * @param reach the highest frequency of that series, in radians a year
 */
record WithinHorizon(Profile value, Profile truncation, Profile rate, double reach) {
    static WithinHorizon ultimate(Equations equations, Penalty penalty, double discount) {
        double[] weights = equations.solve(discount, 0, equations.ruin(penalty))[0];
        if (penalty.weight() == Penalty.Weight.TIME) {
            weights = equations.solve(discount, 0, equations.earning(weights))[0];
        }
        Profile zero = equations.profile(new double[weights.length]);
        return new WithinHorizon(equations.profile(weights), zero, zero, 0);
    }

    static WithinHorizon inverted(
            Equations equations,
            Penalty penalty,
            double discount,
            EulerInversion inversion,
            int terms,
            Control control) {
        double[] side = equations.ruin(penalty);
        Lanes nodes = inversion.nodes(0, terms);
        double reach = nodes.im[terms - 1];
        Lanes[] transforms = Lanes.array(side.length, terms);
        for (int node = 0; node < terms; node++) {
            control.checkpoint();
            double[][] found = equations.solve(nodes.re[node] + discount, nodes.im[node], side);
            for (int k = 0; k < side.length; k++) {
                transforms[k].re[node] = found[0][k];
                transforms[k].im[node] = found[1][k];
            }
        }
        nodes.invert();
        Lanes integrating = nodes.shifted(0);
        if (penalty.weight() == Penalty.Weight.TIME) {
            // E[τ; τ ≤ t] is t ψ(t) less the integral of ψ.
            integrating.fill(inversion.time());
            integrating.addScaled(-1, nodes);
            integrating.setProduct(integrating, nodes);
        }
        double[][] weights = new double[3][side.length];
        for (int k = 0; k < side.length; k++) {
            weights[2][k] = inversion.invert(transforms[k]).value();
            transforms[k].setProduct(transforms[k], integrating);
            EulerInversion.Value value = inversion.invert(transforms[k]);
            weights[0][k] = value.value();
            weights[1][k] = value.truncation();
        }
        return new WithinHorizon(
                equations.profile(weights[0]), equations.profile(weights[1]), equations.profile(weights[2]), reach);
    }

    /** The most that stopping the series can change the value within an element. */
    double truncation(int element) {
        double sum = Math.max(truncation.weight(element, 0), truncation.weight(element, 1));
        for (int shape = 2; shape <= truncation.degree(); shape++) {
            sum += truncation.weight(element, shape);
        }
        return sum;
    }
}
