package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.RenewalModel;

/** Reads the keys that every kind of model shares: how claims arrive, and what premium comes in. */
final class Business {
    private Business() {}

    /** One company's claims, arrivals and premium. */
    static RenewalModel renewal(Parameters p, PhaseTypes phaseTypes) {
        Law claims = amounts(p, "claims");
        Law waits = waits(p, phaseTypes);
        return RenewalModel.of(claims, waits, premium(p, claims.mean() / waits.mean()));
    }

    /** The waits, from {@code frequency} or {@code waits}. */
    static Law waits(Parameters p, PhaseTypes phaseTypes) {
        return p.oneOf("frequency", "waits").equals("frequency")
                ? phaseTypes.exponential(p.positive("frequency"))
                : amounts(p, "waits");
    }

    /** A law that is never negative and not always zero. */
    static Law amounts(Parameters p, String key) {
        Law law = p.law(key);
        if (law.quantile(0) < 0 || !(law.survival(0) > 0)) {
            throw p.problem(key, "`" + key + "` can be negative or is always zero; give a law of positive amounts");
        }
        return law;
    }

    /** The premium per unit of time, from {@code premium}, or from {@code loading} on the expected claims. */
    static double premium(Parameters p, double expectedClaims) {
        if (p.oneOf("premium", "loading").equals("premium")) {
            return nonNegative(p, "premium");
        }
        double loading = p.number("loading");
        if (loading < -1) {
            throw p.problem(
                    "loading", "`loading` is " + loading + ", which makes the premium negative; give -1 or more");
        }
        if (!Double.isFinite(expectedClaims)) {
            throw p.problem("loading", "the expected claims are infinite, so a loading has no meaning; give `premium`");
        }
        if (loading >= 10) {
            p.note("the loading is " + Math.round(100 * loading) + "%; for " + loading + "%, write " + loading / 100);
        }
        return (1 + loading) * expectedClaims;
    }

    /** The same for one period, where {@code premium} may be a list. */
    static double premium(Parameters p, int period, double expectedClaims) {
        if (!p.oneOf("premium", "loading").equals("premium") || !p.hasList("premium")) {
            return premium(p, expectedClaims);
        }
        double premium = p.numbers("premium")[period];
        if (premium < 0) {
            throw p.problem("premium", "a premium is " + premium + "; give zero or more");
        }
        return premium;
    }

    static double nonNegative(Parameters p, String key) {
        double value = p.number(key);
        if (value < 0) {
            throw p.problem(key, "`" + key + "` is " + value + "; give zero or more");
        }
        return value;
    }

    /** The main figures of a law. */
    static List<Fact> describe(String subject, Law law) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(subject, "law", law.definition().getOrDefault("law", "")));
        law.phaseType().ifPresent(chain -> facts.add(new Fact(subject, "phases", chain.order())));
        double mean = law.mean();
        double second = law.moment(2);
        double variance = Double.isFinite(second) ? Math.max(0, second - mean * mean) : second;
        facts.add(new Fact(subject, "mean", mean));
        facts.add(new Fact(subject, "standard deviation", Math.sqrt(variance)));
        if (Double.isFinite(variance) && variance > 1e-8 * second) {
            double third = law.moment(3) - 3 * mean * variance - mean * mean * mean;
            facts.add(new Fact(subject, "skewness", third / Math.pow(variance, 1.5)));
        }
        facts.add(new Fact(subject, "median", law.quantile(0.5)));
        facts.add(new Fact(subject, "99.5% quantile", law.quantile(0.995)));
        return facts;
    }
}
