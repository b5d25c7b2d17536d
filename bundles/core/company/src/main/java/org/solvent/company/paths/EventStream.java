package org.solvent.company.paths;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.solvent.api.company.Events;
import org.solvent.numerics.Vectors;

/** A stream of events. An event is small if the total of its row is. */
final class EventStream implements ClaimStream {
    private final Events events;
    private final int[] lines;
    private final double largestSmallClaim;
    /** By rising total. */
    private final double[][] rows;

    private final double[] totals;
    private final double[] rates;

    EventStream(Events events, int[] lines, double largestSmallClaim) {
        this.events = events;
        this.lines = lines.clone();
        this.largestSmallClaim = largestSmallClaim;
        List<double[]> written = events.claims().points().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        List<Integer> order = IntStream.range(0, written.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> Vectors.sum(written.get(row))))
                .toList();
        rows = order.stream().map(written::get).toArray(double[][]::new);
        totals = Arrays.stream(rows).mapToDouble(Vectors::sum).toArray();
        rates = order.stream()
                .mapToDouble(
                        row -> events.frequency() * events.claims().weights().get(row))
                .toArray();
    }

    @Override
    public double frequencyCv() {
        return events.frequencyCv();
    }

    @Override
    public int line() {
        return lines[0];
    }

    @Override
    public double largestSmallClaim() {
        return largestSmallClaim;
    }

    private int firstAbove(double amount) {
        return Vectors.countBelow(totals, Math.nextUp(amount));
    }

    @Override
    public double rateAbove(double amount) {
        return Arrays.stream(rates, firstAbove(amount), rates.length).sum();
    }

    @Override
    public Cut cutAt(double amount) {
        int first = firstAbove(amount);
        double[] cumulants = new double[POWERS + 1];
        for (int row = 0; row < first; row++) {
            for (int power = 1; power <= POWERS; power++) {
                cumulants[power] += rates[row] * Math.pow(totals[row], power);
            }
        }
        double span = ClaimStream.span(totals, amount);
        if (rateAbove(amount) == 0) {
            return new Cut(0, (dice, ledger) -> () -> 0, cumulants, span);
        }
        double[] chances = Arrays.copyOfRange(rates, first, rates.length);
        LargeClaims large = (dice, ledger) -> {
            DiscreteSampler row = GuideTableDiscreteSampler.of(dice.random()::nextLong, chances);
            return () -> ledger.event(lines, rows[first + row.sample()]);
        };
        return new Cut(rateAbove(amount), large, cumulants, span);
    }
}
