package org.solvent.models;

import java.util.List;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Parameters;

/** Reads what the treaty and periods kinds have in common: the treaty, and how the premium is divided. */
final class Sharing {
    private Sharing() {}

    /** {@code layer} is the kind's name for a non-proportional treaty. */
    static Treaty treaty(Parameters p, String layer) {
        p.allow("type", "retained", "retention", "limit");
        if (p.choice("type", List.of("quota-share", layer)).equals(layer)) {
            return Treaty.layer(
                    Business.nonNegative(p, "retention"),
                    p.has("limit") ? Business.nonNegative(p, "limit") : Double.POSITIVE_INFINITY);
        }
        double retained = p.number("retained");
        if (retained < 0 || retained > 1) {
            throw p.problem("retained", "`retained` is " + retained + "; give a share from 0 to 1");
        }
        return Treaty.quotaShare(retained);
    }

    private static boolean hasPremium(Parameters p) {
        return p.has("premium") || p.has("loading");
    }

    /** The insurer's and the reinsurer's premium for one period, given what each expects to pay in it. */
    static double[] premiums(Parameters top, int period, double insurerCost, double reinsurerCost) {
        Parameters insurer = top.section("insurer");
        Parameters reinsurer = top.section("reinsurer");
        if (!hasPremium(top)) {
            return new double[] {
                Business.premium(insurer, period, insurerCost), Business.premium(reinsurer, period, reinsurerCost)
            };
        }
        if (hasPremium(insurer) && hasPremium(reinsurer)) {
            throw top.problem(
                    "insurer", "the total premium and both parties' premiums are given; leave one of the three out");
        }
        double total = Business.premium(top, period, insurerCost + reinsurerCost);
        boolean insurerFirst = hasPremium(insurer);
        double first = insurerFirst
                ? Business.premium(insurer, period, insurerCost)
                : Business.premium(reinsurer, period, reinsurerCost);
        if (first > total * (1 + 1e-12)) {
            throw top.problem(
                    insurerFirst ? "insurer" : "reinsurer",
                    "this party's premium of " + (float) first + " is more than the total of " + (float) total
                            + ", which leaves the other less than nothing; lower it, or raise the total");
        }
        double rest = Math.max(0, total - first);
        return insurerFirst ? new double[] {first, rest} : new double[] {rest, first};
    }

    static List<Fact> describe(String subject, double capital, double premium, double cost) {
        return List.of(
                new Fact(subject, "capital", capital),
                new Fact(subject, "expected claims", cost),
                new Fact(subject, "premium", premium),
                new Fact(subject, "loading", cost > 0 ? (Object) (premium / cost - 1) : "none: it pays no claims"),
                new Fact(subject, "expected profit", premium - cost));
    }
}
