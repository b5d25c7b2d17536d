package org.solvent.dynamics;

import java.util.Arrays;
import java.util.Optional;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.numerics.Loading;

/**
 * A capital U with dU = (premium + interest × U) dt + volatility × dB, less Poisson claims, that is held at or below a
 * barrier.
 *
 * @param premium net of expenses and reinsurance, above zero
 * @param barrier infinite if there is none
 */
public record Surplus(
        Law claims, double frequency, double premium, double interest, double volatility, double barrier) {
    /** Why a model is not of this form; empty if it is. A rewrite brings most companies to it. */
    static Optional<String> obstacle(Model model) {
        if (!(model instanceof CompanyModel company)) {
            return Optional.of("it does not answer " + model.kind() + " models");
        }
        Line line = company.lines().get(0);
        if (company.lines().size() > 1
                || !company.jointEvents().isEmpty()
                || !company.treaties().isEmpty()
                || company.sharedFrequencyCv() + line.frequencyCv() > 0) {
            return Optional.of("it needs Poisson claims and a programme without annual terms");
        }
        Surplus surplus = of(model);
        if (!(surplus.premium > 0)) {
            return Optional.of("the expenses leave no premium");
        }
        return surplus.typicalClaim() > 0 ? Optional.empty() : Optional.of("next to all of the claims are zero");
    }

    /** The capital of a model that has no {@link #obstacle}. */
    static Surplus of(Model model) {
        CompanyModel company = (CompanyModel) model;
        Line line = company.lines().get(0);
        return new Surplus(
                line.claims().orElseThrow(),
                line.frequency(),
                company.premium(line) * (1 - line.expenses()),
                company.interest(),
                company.volatility(),
                company.dividendBarrier().orElse(Double.POSITIVE_INFINITY));
    }

    /** The premium's margin over the expected claims. */
    public double loading() {
        return premium / (frequency * claims.mean()) - 1;
    }

    /** Whether a horizon ends in ruin for certain. Discounted, a certain ruin still counts for less than 1. */
    public boolean isDoomed(double horizon) {
        return Double.isInfinite(horizon) && (hasBarrier() || (interest == 0 && !Loading.isPositive(loading())));
    }

    public boolean hasBarrier() {
        return Double.isFinite(barrier);
    }

    public boolean isVolatile() {
        return volatility > 0;
    }

    /** Half the variance of a year's volatility: what multiplies the second derivative in the generator. */
    public double diffusion() {
        return volatility * volatility / 2;
    }

    /** The expected profit of a year, before interest. */
    public double drift() {
        return premium - frequency * claims.mean();
    }

    /** The median of the claims above zero. */
    public double typicalClaim() {
        double share = 1 - claims.survival(0) / 2;
        return share < 1 ? claims.quantile(share) : 0;
    }

    /** The claims' atoms above zero. */
    public double[] atoms() {
        return Arrays.stream(claims.atoms()).filter(atom -> atom > 0).toArray();
    }
}
