package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.numerics.Spans;

/**
 * Splits a total into blocks that are independent given the shared factor, where that can be done. Every term must be
 * a layer with a limit; no claim may reach two towers; and the claims that reach a tower must have one frequency factor.
 */
final class Decomposition {
    private final Book book;
    private final Total total;
    /** For each stream that reaches a tower, what that tower sees of it and where its lowest layer starts. */
    private final Map<Integer, Entry> entries = new HashMap<>();

    private record Entry(Payment seen, double retention) {}

    /** A layer with annual terms, and what they add to the total. */
    private record Storey(double retention, double limit, Ramp annual) {}

    private Decomposition(Book book, Total total) {
        this.book = book;
        this.total = total;
    }

    static Optional<Compound> of(Book book, Total total) {
        Map<List<Payment>, List<Storey>> towers = new LinkedHashMap<>();
        for (Total.Term term : total.terms()) {
            Total.Place place = term.place();
            if (place == null || Double.isInfinite(place.limit())) {
                return Optional.empty();
            }
            towers.computeIfAbsent(place.seen(), seen -> new ArrayList<>())
                    .add(new Storey(place.retention(), place.limit(), term.paid()));
        }
        return new Decomposition(book, total).blocks(towers).map(blocks -> new Compound(blocks, book.shared()));
    }

    private Optional<List<Block>> blocks(Map<List<Payment>, List<Storey>> towers) {
        List<Integer> poisson = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        Map<List<Integer>, Tower> built = new LinkedHashMap<>();
        for (Map.Entry<List<Payment>, List<Storey>> tower : towers.entrySet()) {
            if (!addTower(tower.getKey(), tower.getValue(), built)) {
                return Optional.empty();
            }
        }
        for (int stream = 0; stream < total.perClaim().size(); stream++) {
            if (!entries.containsKey(stream) && !total.perClaim().get(stream).isZero()) {
                if (book.variance(stream) == 0) {
                    poisson.add(stream);
                } else {
                    blocks.add(block(List.of(stream), List.of(), null));
                }
            }
        }
        // Poisson streams join a Poisson tower's block, so that they may all share one closed form.
        built.forEach((streams, tower) -> {
            List<Integer> members = new ArrayList<>(streams);
            if (book.variance(streams.get(0)) == 0) {
                members.addAll(poisson);
                poisson.clear();
            }
            blocks.add(block(members, streams, tower));
        });
        if (!poisson.isEmpty() || blocks.isEmpty()) {
            blocks.add(block(poisson, List.of(), null));
        }
        return Optional.of(blocks);
    }

    private Block block(List<Integer> streams, List<Integer> inTower, @Nullable Tower tower) {
        List<Flow> flows = new ArrayList<>();
        for (int stream : streams) {
            flows.add(total.perClaim()
                    .get(stream)
                    .where(entry(stream).seen(), Flow.ALL, entry(stream).retention()));
        }
        int[] lines = inTower.stream()
                .mapToInt(stream -> total.perClaim().get(stream).line())
                .distinct()
                .toArray();
        Map<Integer, List<Flow>> byLine = new HashMap<>();
        return new Block(
                streams.isEmpty() ? 0 : book.variance(streams.get(0)),
                flows,
                line -> byLine.computeIfAbsent(line, wanted -> flowsOfLine(wanted, streams)),
                tower,
                lines.length == 1 ? lines[0] : Block.SEVERAL_LINES);
    }

    private List<Flow> flowsOfLine(int line, List<Integer> streams) {
        List<Flow> flows = new ArrayList<>();
        for (int stream : streams) {
            Entry entry = entry(stream);
            flows.addAll(total.perClaim().get(stream).ofLineWhere(line, entry.seen(), Flow.ALL, entry.retention()));
        }
        return flows;
    }

    private Entry entry(int stream) {
        return entries.getOrDefault(stream, new Entry(total.perClaim().get(stream), Double.POSITIVE_INFINITY));
    }

    /** Adds a tower under the streams that reach it, unless it cannot be computed. */
    private boolean addTower(List<Payment> seen, List<Storey> layers, Map<List<Integer>, Tower> built) {
        layers.sort(Comparator.comparingDouble(layer -> -layer.retention()));
        double lowest = layers.get(layers.size() - 1).retention();
        List<Integer> streams = IntStream.range(0, seen.size())
                .filter(stream -> seen.get(stream).flow().countPaidAbove(lowest) > Tower.UNLIKELY)
                .boxed()
                .toList();
        if (streams.isEmpty()) {
            return true;
        }
        boolean oneFactor = streams.size() == 1 || streams.stream().allMatch(stream -> book.variance(stream) == 0);
        if (!oneFactor || streams.stream().anyMatch(entries::containsKey)) {
            return false;
        }
        streams.forEach(stream -> entries.put(stream, new Entry(seen.get(stream), lowest)));
        List<Band> bands = new ArrayList<>();
        double ceiling = Double.POSITIVE_INFINITY;
        for (Storey layer : layers) {
            double top = layer.retention() + layer.limit();
            Band between = plainBand(streams, Math.min(top, ceiling), ceiling);
            if (between.count() > 0) {
                bands.add(between);
            }
            Optional<Band> within = layerBand(streams, layer, Math.min(top, ceiling));
            if (within.isEmpty() || top > ceiling * (1 + Spans.GUARD)) {
                return false;
            }
            bands.add(within.get());
            ceiling = layer.retention();
        }
        Optional<Tower> tower = Tower.of(bands, book.variance(streams.get(0)), book.shared());
        tower.ifPresent(made -> built.put(streams, made));
        return tower.isPresent();
    }

    private Band plainBand(List<Integer> streams, double from, double to) {
        return new Band(
                streams.stream()
                        .map(stream ->
                                total.perClaim().get(stream).where(entry(stream).seen(), from, to))
                        .toList(),
                null);
    }

    /** Empty unless what a claim adds to the total follows from what it puts into the layer. */
    private Optional<Band> layerBand(List<Integer> streams, Storey layer, double top) {
        List<Flow> flows = new ArrayList<>();
        List<Payment.Pair> pairs = new ArrayList<>();
        for (int stream : streams) {
            Payment seen = entry(stream).seen();
            flows.add(seen.through(Ramp.layer(layer.retention(), layer.limit())).where(seen, layer.retention(), top));
            pairs.addAll(total.perClaim().get(stream).against(seen, layer.retention(), top));
        }
        return StraightLine.through(pairs, layer.retention())
                .map(line ->
                        new Band(flows, new Band.Terms(layer.limit(), layer.annual(), line.atOrigin(), line.slope())));
    }
}
