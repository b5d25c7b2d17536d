package org.solvent.company.paths;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;

/** A line's own claims. */
record LineStream(Laws laws, Law claims, double frequency, double frequencyCv, int line, double largestSmallClaim)
        implements ClaimStream {
    @Override
    public double rateAbove(double amount) {
        return frequency * claims.survival(amount);
    }

    @Override
    public Cut cutAt(double amount) {
        double[] cumulants = new double[POWERS + 1];
        if (amount == 0 || claims.cdf(amount) == 0) {
            return new Cut(frequency, outgo(dice -> claims.sampler(dice.random())), cumulants, 0);
        }
        double beyond = claims.survival(amount);
        Law capped = laws.paid(claims, Treaty.layer(amount, Double.POSITIVE_INFINITY), Treaty.Side.INSURER);
        for (int power = 1; power <= POWERS; power++) {
            double mean = power == 1 ? claims.limitedMean(amount) : capped.moment(power);
            cumulants[power] = frequency * Math.max(0, mean - beyond * Math.pow(amount, power));
        }
        double span = ClaimStream.span(claims.atoms(), amount);
        // A claim that comes once in so many years is in no probability that paths can measure.
        if (frequency * beyond < 1e-15) {
            return new Cut(0, (dice, ledger) -> () -> 0, cumulants, span);
        }
        return new Cut(frequency * beyond, outgo(above(amount)), cumulants, span);
    }

    private Function<Dice, DoubleSupplier> above(double amount) {
        if (claims.atoms().length > 0 && claims.density(amount) == 0) {
            Law observed = laws.above(claims, amount);
            return dice -> observed.sampler(dice.random());
        }
        TailTable table = new TailTable(claims, amount);
        return dice -> table.sampler(dice::exponential);
    }

    private LargeClaims outgo(Function<Dice, DoubleSupplier> sizes) {
        return (dice, ledger) -> {
            DoubleSupplier size = sizes.apply(dice);
            return () -> ledger.claim(line, size.getAsDouble());
        };
    }
}
