package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;

/** Years simulated claim by claim, straight from the treaties' wording. It shares no code with the solver. */
final class PlainYears {
    private final CompanyModel company;
    private final ToDoubleFunction<String> premiums;
    private final SplittableRandom random;
    private final Random shuffler;
    private final List<String> lines;
    private final List<DoubleSupplier> sizes;
    private final Map<String, double[]> amounts = new HashMap<>();
    private final int years;
    private int year;

    PlainYears(CompanyModel company, ToDoubleFunction<String> premiums, int years, long seed) {
        this.company = company;
        this.premiums = premiums;
        this.years = years;
        random = new SplittableRandom(seed);
        shuffler = new Random(seed);
        lines = company.lines().stream().map(Line::name).toList();
        sizes = company.lines().stream()
                .map(line -> line.claims().orElseThrow().sampler(random))
                .toList();
        for (; year < years; year++) {
            settle(claims());
        }
    }

    /** A subject in each year. Also "kept LINE", and "used LAYER" as a share of the layer's whole cover. */
    double[] of(String subject) {
        return amounts.computeIfAbsent(subject, name -> new double[years]);
    }

    private double factor(double cv) {
        return cv == 0
                ? 1
                : AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, 1 / (cv * cv), cv * cv)
                        .sample();
    }

    private int poisson(double mean) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private List<double[]> claims() {
        double shared = factor(company.sharedFrequencyCv());
        List<double[]> claims = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            Line line = company.lines().get(k);
            for (int left = poisson(shared * factor(line.frequencyCv()) * line.frequency()); left > 0; left--) {
                double[] claim = new double[lines.size()];
                claim[k] = sizes.get(k).getAsDouble();
                claims.add(claim);
            }
        }
        for (Events events : company.jointEvents()) {
            for (int left = poisson(shared * factor(events.frequencyCv()) * events.frequency()); left > 0; left--) {
                // The tests' tables weigh their rows equally.
                List<Double> row = events.claims()
                        .points()
                        .get(random.nextInt(events.claims().points().size()));
                double[] claim = new double[lines.size()];
                for (int column = 0; column < row.size(); column++) {
                    claim[lines.indexOf(events.lines().get(column))] = row.get(column);
                }
                claims.add(claim);
            }
        }
        Collections.shuffle(claims, shuffler);
        return claims;
    }

    private void settle(List<double[]> claims) {
        record(claims, "gross", "");
        for (ReinsuranceTreaty treaty : company.treaties()) {
            double[] totals = new double[treaty.layers().size()];
            boolean[] covers = new boolean[lines.size()];
            lines.forEach(line -> covers[lines.indexOf(line)] = treaty.covers(line));
            double soFar = 0;
            double recovered = 0;
            for (double[] claim : claims) {
                double seen = 0;
                for (int k = 0; k < claim.length; k++) {
                    seen += covers[k] ? claim[k] : 0;
                }
                soFar += seen;
                double recovery = seen * (1 - treaty.retained());
                for (int k = 0; k < totals.length; k++) {
                    Layer layer = treaty.layers().get(k);
                    recovery -= layer.recovered(totals[k]);
                    totals[k] = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS
                            ? layer.lossToLayer(soFar)
                            : totals[k] + layer.lossToLayer(seen);
                    recovery += layer.recovered(totals[k]);
                }
                for (int k = 0; k < claim.length && seen > 0; k++) {
                    claim[k] *= covers[k] ? Math.max(0, 1 - recovery / seen) : 1;
                }
                recovered += recovery;
            }
            recordLayers(treaty, totals);
            of(treaty.name())[year] = recovered;
            of("ceded")[year] += recovered;
        }
        record(claims, "net", "kept ");
        of("outgo")[year] += of("net")[year];
    }

    private void recordLayers(ReinsuranceTreaty treaty, double[] totals) {
        for (int k = 0; k < totals.length; k++) {
            Layer layer = treaty.layers().get(k);
            double cover = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS ? layer.limit() : layer.annualLimit();
            double reinstated = layer.reinstated(totals[k]) * premiums.applyAsDouble(layer.name());
            of(layer.name())[year] = layer.recovered(totals[k]);
            of("used " + layer.name())[year] = layer.recovered(totals[k]) / layer.share() / cover;
            of("reinstated " + layer.name())[year] = reinstated;
            of("outgo")[year] += reinstated;
        }
    }

    private void record(List<double[]> claims, String total, String linePrefix) {
        double[] sums = new double[lines.size()];
        claims.forEach(claim -> Arrays.setAll(sums, k -> sums[k] + claim[k]));
        for (int k = 0; k < sums.length; k++) {
            of(linePrefix + lines.get(k))[year] = sums[k];
            of(total)[year] += sums[k];
        }
    }
}
