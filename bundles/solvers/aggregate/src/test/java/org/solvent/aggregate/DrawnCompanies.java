package org.solvent.aggregate;

import static org.solvent.aggregate.Companies.LAWS;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.model.JointLoss;

/** Companies of every shape, each fixed by a seed. Claims are of about the unit's size. */
final class DrawnCompanies {
    private final SplittableRandom random;
    private final double unit;
    private final boolean round;
    private final List<String> lines = new ArrayList<>();
    private double claims;
    private int names;

    private DrawnCompanies(long seed, double unit) {
        random = new SplittableRandom(seed);
        this.unit = unit;
        round = random.nextBoolean();
    }

    /** A company whose lines each expect at most the given number of claims. */
    static CompanyModel of(long seed, double mostClaims, double unit) {
        return new DrawnCompanies(seed, unit).company(mostClaims);
    }

    private CompanyModel company(double mostClaims) {
        List<Line> drawn = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            lines.add("line" + left);
            double frequency = between(0.2, mostClaims);
            claims += frequency;
            drawn.add(Companies.line("line" + left, law(), frequency, cv()));
        }
        List<Events> events = lines.size() > 1 && random.nextInt(3) == 0 ? List.of(events()) : List.of();
        return CompanyModel.builder(drawn)
                .jointEvents(events)
                .sharedFrequencyCv(cv())
                .treaties(IntStream.range(0, random.nextInt(4))
                        .mapToObj(k -> treaty())
                        .toList())
                .build();
    }

    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private double amount(double least, double most) {
        double amount = between(least, most);
        return unit * (round ? Math.ceil(amount) : amount);
    }

    private double cv() {
        return random.nextBoolean() ? 0 : between(0.03, 0.6);
    }

    private Law law() {
        return switch (random.nextInt(7)) {
            case 0, 1 -> LAWS.lognormal(Math.log(unit * between(0.5, 2)), between(0.1, 2));
            case 2 -> LAWS.pareto(between(1.1, 5), unit * between(1, 5));
            case 3 -> LAWS.gamma(between(0.2, 20), between(0.3, 3) / unit, 0);
            case 4 -> LAWS.weibull(between(0.4, 3), unit * between(0.5, 4));
            default ->
                LAWS.empirical(IntStream.range(0, (int) between(1, 300))
                        .mapToDouble(k -> amount(0.2, between(1, 40)))
                        .toArray());
        };
    }

    private Events events() {
        int rows = (int) between(1, 50);
        List<List<Double>> points = IntStream.range(0, rows)
                .mapToObj(row -> List.of(amount(0.5, 20), random.nextBoolean() ? 0 : amount(0.5, 20)))
                .toList();
        List<Double> weights = points.stream().map(point -> 1.0 / rows).toList();
        return Events.of(between(0.1, 5), lines.subList(0, 2), new JointLoss.Table(points, weights))
                .withFrequencyCv(cv());
    }

    private ReinsuranceTreaty treaty() {
        String name = "treaty" + names++;
        ReinsuranceTreaty treaty = switch (random.nextInt(5)) {
            case 0 -> ReinsuranceTreaty.quotaShare(name, 0.1 * random.nextInt(2, 10), 0.2);
            case 1 ->
                ReinsuranceTreaty.stopLoss(
                        name, List.of(layer(amount(claims, 4 * claims), claims).build()));
            default -> ReinsuranceTreaty.excessOfLoss(name, tower());
        };
        List<String> covered =
                lines.stream().filter(line -> random.nextBoolean()).toList();
        return random.nextBoolean() ? treaty : treaty.onLines(covered);
    }

    private Layer.Builder layer(double retention, double size) {
        double limit = random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : amount(size / 2, 3 * size);
        return Companies.layer("layer" + names++, retention, limit).share(random.nextBoolean() ? 1 : 0.85);
    }

    private List<Layer> tower() {
        List<Layer> layers = new ArrayList<>();
        double retention = amount(1, 8);
        for (int left = 1 + random.nextInt(3); left > 0 && Double.isFinite(retention); left--) {
            Layer.Builder layer = layer(retention, retention / unit);
            double limit = layer.build().limit();
            if (random.nextInt(3) == 0) {
                layer.aggregateDeductible(Double.isFinite(limit) && random.nextBoolean() ? limit : amount(1, 10));
            }
            if (Double.isFinite(limit) && random.nextInt(3) > 0) {
                layer.reinstatements(List.of(1.0, 0.5, 0.0).subList(0, random.nextInt(4)));
            }
            layers.add(layer.build());
            retention += limit + (random.nextInt(4) == 0 ? amount(1, 5) : 0);
        }
        return layers;
    }
}
