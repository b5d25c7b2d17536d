package org.solvent.company.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Laws;
import org.solvent.numerics.Roots;

/** A company's claims as streams, and the ways of dividing them into large and small. Any thread may call it. */
final class Book {
    /** Any amount near the right one will do for a cut. */
    private static final double CUT_PRECISION = 1e-3;

    private final CompanyModel company;
    private final List<ClaimStream> streams = new ArrayList<>();
    private final Map<Double, ClaimSplit> splits = new ConcurrentHashMap<>();

    Book(CompanyModel company, Laws laws) {
        this.company = company;
        List<String> names = company.lines().stream().map(Line::name).toList();
        for (Line line : company.lines()) {
            int place = names.indexOf(line.name());
            line.claims()
                    .ifPresent(claims -> streams.add(new LineStream(
                            laws, claims, line.frequency(), line.frequencyCv(), place, lowestRetention(place))));
        }
        for (Events events : company.jointEvents()) {
            int[] lines = events.lines().stream().mapToInt(names::indexOf).toArray();
            boolean alike = Arrays.stream(lines).allMatch(line -> pool(line).equals(pool(lines[0])));
            double lowest = Arrays.stream(lines)
                    .mapToDouble(this::lowestRetention)
                    .min()
                    .orElseThrow();
            streams.add(new EventStream(events, lines, alike ? lowest : 0));
        }
    }

    CompanyModel company() {
        return company;
    }

    List<ClaimStream> streams() {
        return streams;
    }

    /** The treaties that take a part of a line's small claims. Lines with the same ones share one sum of them. */
    List<ReinsuranceTreaty> pool(int line) {
        return covering(line, treaty -> treaty.type() != ReinsuranceTreaty.Type.EXCESS_OF_LOSS);
    }

    List<ReinsuranceTreaty> covering(int line, Predicate<ReinsuranceTreaty> sort) {
        String name = company.lines().get(line).name();
        return company.treaties().stream()
                .filter(treaty -> treaty.covers(name))
                .filter(sort)
                .toList();
    }

    private double lowestRetention(int line) {
        return covering(line, treaty -> treaty.type() == ReinsuranceTreaty.Type.EXCESS_OF_LOSS).stream()
                .flatMap(treaty -> treaty.layers().stream())
                .filter(layer -> layer.share() > 0 || layer.premium().orElse(0) > 0)
                .mapToDouble(Layer::retention)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Every claim is large. */
    ClaimSplit whole() {
        return split(Double.POSITIVE_INFINITY);
    }

    /** About so many claims a year are large, and so is any that might reach a layer. */
    ClaimSplit split(double largePerYear) {
        return splits.computeIfAbsent(largePerYear, count -> {
            double level = count >= company.frequency() ? 0 : levelExceededBy(count);
            return new ClaimSplit(
                    this,
                    streams.stream()
                            .map(stream -> stream.cutAt(Math.min(level, stream.largestSmallClaim())))
                            .toList(),
                    count);
        });
    }

    private double levelExceededBy(double count) {
        double level = Roots.ofRising(
                amount -> count
                        - IntStream.range(0, streams.size())
                                .mapToDouble(k -> streams.get(k).rateAbove(amount))
                                .sum(),
                company.typicalAmount(),
                CUT_PRECISION);
        // A little above the root, so that an amount which many claims share counts as small.
        return Double.isFinite(level) ? level * (1 + 2 * CUT_PRECISION) : 0;
    }
}
