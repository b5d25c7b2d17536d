package org.solvent.company.paths;

import java.util.Optional;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.company.programme.Accountant;
import org.solvent.numerics.Roots;

/** What can be said of a company at the infinite horizon: when a path may stop, and whether any loss is possible. */
final class EndlessPaths {
    /** A tilt so slight, per typical claim, that only a heavy tail has no generating function there. */
    private static final double SLIGHT_TILT = 1e-12;

    private EndlessPaths() {}

    /** Whether a year's loss has no upper bound: by volatility, or on a line that no treaty shields for good. */
    static boolean canLoseAnything(CompanyModel company) {
        return company.volatility() > 0
                || company.lines().stream()
                        .anyMatch(line -> company.expectedClaims(line) > 0 && !isShielded(company, line));
    }

    private static boolean isShielded(CompanyModel company, Line line) {
        return company.treaties().stream()
                .filter(treaty -> treaty.covers(line.name()))
                .anyMatch(treaty ->
                        treaty.retained() == 0 || treaty.layers().stream().anyMatch(layer -> takesAll(treaty, layer)));
    }

    private static boolean takesAll(ReinsuranceTreaty treaty, Layer layer) {
        return layer.share() == 1
                && (treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS
                        ? Double.isInfinite(layer.limit())
                        : layer.retention() == 0 && layer.reinstatements().isEmpty());
    }

    /** Where a path may stop, having a chance of no more than {@code cutOff} of ruin after. */
    static Optional<CompanyWalk.Stop> stop(CompanyModel company, Accountant accounting, double cutOff) {
        if (company.dividendBarrier().isPresent()) {
            return Optional.empty();
        }
        if (company.interest() > 0) {
            return outgrown(company, accounting.premiums(company, Control.NONE), cutOff);
        }
        return accounting.whyIrreducible(company).isEmpty()
                ? beyondLundberg(accounting.reduce(company), company.volatility(), cutOff)
                : Optional.empty();
    }

    /** Markov's inequality on the present value of all future outgo, which interest leaves behind in time. */
    private static Optional<CompanyWalk.Stop> outgrown(
            CompanyModel company, CompanyAccounting.Premiums premiums, double cutOff) {
        double reinstatements = company.treaties().stream()
                .flatMap(treaty -> treaty.layers().stream())
                .filter(layer -> layer.reinstatements().isPresent())
                .mapToDouble(layer ->
                        premiums.paidFor(layer) * layer.reinstated(layer.aggregateDeductible() + layer.annualLimit()))
                .sum();
        double yearly =
                company.lines().stream().mapToDouble(company::expectedClaims).sum()
                        + reinstatements
                        + Math.max(0, -premiums.netIncome());
        double rate = company.interest();
        double safe = (yearly / -Math.expm1(-rate) + company.volatility() / Math.sqrt(rate)) / cutOff;
        return Double.isFinite(safe)
                ? Optional.of(
                        new CompanyWalk.Stop(Double.POSITIVE_INFINITY, safe, cutOff, (2 - Math.log(cutOff)) / rate))
                : Optional.empty();
    }

    /** Lundberg's bound exp(-R × capital), where λ (E[exp(RX)] - 1) + σ²R² / 2 = premium × R. */
    private static Optional<CompanyWalk.Stop> beyondLundberg(RenewalModel net, double volatility, double cutOff) {
        Law claims = net.claims();
        double profit = net.expectedProfit().orElseThrow();
        if (!(profit > 0) || Double.isInfinite(claims.laplace(-SLIGHT_TILT / net.typicalAmount()))) {
            return Optional.empty();
        }
        double coefficient = Roots.ofRising(
                r -> net.frequency() * (claims.laplace(-r) - 1) / r + volatility * volatility * r / 2 - net.premium(),
                1 / net.typicalAmount(),
                1e-6);
        double safe = -Math.log(cutOff) / coefficient;
        return Double.isFinite(safe)
                ? Optional.of(new CompanyWalk.Stop(Double.POSITIVE_INFINITY, safe, cutOff, 1 + safe / profit))
                : Optional.empty();
    }
}
