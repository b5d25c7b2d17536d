package org.solvent.company.paths;

import org.solvent.api.company.CompanyModel;

/**
 * Estimates from above how far a stand-in for some small claims moves a ruin probability ψ.
 *
 * <p>A gap Δ in the yearly cumulant of order k changes ψ by a share of about Δ θ<sup>k</sup> t / k!, where θ is the
 * tilt under which ruin is likely and t the time that it then takes. With ℓ = 1 + ln(1 / ψ), ruin before the horizon
 * has θ of about ℓ / capital and t of at most 2ℓ / (θ² κ₂). Ruin at the horizon has θ² of about 2ℓ over the variance by
 * then: the terms of Edgeworth's series. Both are counted, with a margin of two or more, for k of 4 and 5.
 */
final class StandInBias {
    /** A factor that varies more than this is too skew for its variance to say how well it smooths. */
    private static final double SMOOTHEST_CV = 0.5;
    /** The probability taken for an estimate of zero, whose sampling error is then far the greater. */
    private static final double LEAST_PROBABILITY = 1e-12;

    private final CompanyModel company;
    private final boolean underStopLoss;
    private double mean;
    private double variance;
    private double factorVariance;
    private double fourthGap;
    private double fifthGap;
    private double span;

    StandInBias(CompanyModel company, boolean underStopLoss) {
        this.company = company;
        this.underStopLoss = underStopLoss;
    }

    /** Adds a stream, of whose small claims the quota shares leave a share. */
    void add(ClaimSplit.Part part, double kept) {
        double[] cumulants = part.cut().cumulants();
        double fourth = part.jumpRate() * Math.pow(part.jumpSize(), 4);
        mean += kept * cumulants[1];
        variance += kept * kept * cumulants[2];
        factorVariance += Math.pow(
                kept * cumulants[1] * Math.min(SMOOTHEST_CV, part.stream().frequencyCv()), 2);
        fourthGap += Math.pow(kept, 4) * Math.abs(fourth - cumulants[4]);
        fifthGap += Math.pow(kept, 5) * Math.abs(fourth * part.jumpSize() - cumulants[5]);
        span = Math.max(span, kept * part.cut().span());
    }

    double of(boolean continuous, double capital, double horizon, double probability) {
        if (variance == 0 || horizon == 0) {
            return 0;
        }
        double chance = Math.max(probability, LEAST_PROBABILITY);
        double rarity = 1 - Math.log(chance);
        double steady = variance + company.volatility() * company.volatility();
        double time = continuous ? horizon : 1;
        double yearly = factorVariance + Math.pow(mean * Math.min(SMOOTHEST_CV, company.sharedFrequencyCv()), 2);
        double deviation = Math.sqrt((steady + yearly * Math.min(1, time)) * time);
        double share = rarity
                * rarity
                * time
                / Math.pow(deviation, 4)
                / 3
                * (fourthGap + fifthGap * Math.sqrt(rarity) / deviation / 3);
        if (!continuous) {
            // Amounts on a lattice give the year's total a probability of its own at each point.
            return chance * (share + rarity * span / deviation);
        }
        double room = Math.min(capital, company.dividendBarrier().orElse(capital));
        if (room == 0) {
            return 1;
        }
        // Under a barrier, ruin is the sum of many falls from it, each far less likely than the whole.
        double steep = rarity + (company.dividendBarrier().isPresent() ? Math.log1p(company.frequency() * time) : 0);
        share += Math.pow(steep, 3) / (6 * steady * room * room) * (fourthGap + fifthGap * steep / (2 * room));
        if (underStopLoss) {
            // The real total crosses a retention by a jump, and the stand-in by creeping: about one claim's difference.
            share += variance / mean * (steep / room + Math.sqrt(rarity) / deviation);
        }
        return chance * share;
    }
}
