package org.solvent.aggregate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.aggregate.SimulatedAmount.Surprise;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.numerics.Bounded;

/** Joins a simulation's years to the exact laws of its twin. For one thread. */
final class SimulatedLaws {
    /** A twin that needs more points has atoms, and then its error is still far below the simulation's. */
    private static final int TWIN_POINTS = 1 << 16;

    /** Simulation leaves a line's share a hundred tolerances out, so its twin's may be this many. */
    private static final double LOOSENING = 10;

    private final Book book;
    private final Simulation simulation;
    private final ExactLaws exact;
    private final Programme twin;
    private final Map<Subject, SimulatedAmount> laws = new HashMap<>();

    SimulatedLaws(Book book, Simulation simulation, ExactLaws exact) {
        this.book = book;
        this.simulation = simulation;
        this.exact = exact.withAtMost(TWIN_POINTS);
        twin = simulation.twin();
    }

    /** Lets go of the lattices that take much room. */
    void release() {
        exact.release();
    }

    Simulation simulation() {
        return simulation;
    }

    SimulatedAmount law(Subject subject) {
        return laws.computeIfAbsent(book.simplest(subject), this::join);
    }

    SimulatedAmount outgo(IntToDoubleFunction premiums) {
        double[] outgo = simulation.series(Subject.NET).actual().clone();
        for (Subject layer : book.paidForLayers()) {
            Ramp cost = Book.reinstated(book.layers().get(layer.index())).times(premiums.applyAsDouble(layer.index()));
            double[] used = simulation.series(layer).actual();
            Arrays.setAll(outgo, year -> outgo[year] + cost.at(used[year]));
        }
        SimulatedAmount net = law(Subject.NET);
        return new SimulatedAmount(
                new Sample(outgo), net.twin(), net.exact(), net.bounded(), net.surprise(), net.grain());
    }

    private SimulatedAmount join(Subject subject) {
        Total linear = twinOf(subject);
        boolean bounded = linear.perClaim().stream().allMatch(Payment::isBounded);
        List<Integer> layers = IntStream.range(0, book.layers().size())
                .filter(layer -> bears(layer, subject))
                .boxed()
                .toList();
        Surprise worst = layers.stream()
                .map(this::surprise)
                .max(Comparator.comparingDouble(Surprise::mean))
                .orElse(new Surprise(0, 0));
        return new SimulatedAmount(
                new Sample(simulation.series(subject).actual()),
                new Sample(simulation.series(subject).twin()),
                exact.amount(linear).orElseThrow(),
                bounded,
                worst,
                seesSmallClaims(subject) ? simulation.grain() : 0);
    }

    private Total twinOf(Subject subject) {
        return twin.total(subject, layer -> 0);
    }

    /** Whether a layer's yearly terms can change a subject. */
    private boolean bears(int layer, Subject subject) {
        return switch (subject.kind()) {
            case LAYER -> layer == subject.index() || book.treatyOf(layer) < book.treatyOf(subject.index());
            case TREATY -> book.treatyOf(layer) <= subject.index();
            case ALLOCATED -> book.treatyOf(layer) < book.closingStopLoss();
            default -> true;
        };
    }

    private boolean seesSmallClaims(Subject subject) {
        int treaty = subject.kind() == Subject.Kind.LAYER ? book.treatyOf(subject.index()) : subject.index();
        return (subject.kind() != Subject.Kind.LAYER && subject.kind() != Subject.Kind.TREATY)
                || book.company().treaties().get(treaty).type() != ReinsuranceTreaty.Type.EXCESS_OF_LOSS;
    }

    /** A layer can part from its twin only in a year when a claim reaches it. */
    private Surprise surprise(int index) {
        Layer layer = book.layers().get(index);
        double unseen = Sample.UNSEEN / simulation.years();
        if (book.isStopLoss(index)) {
            return new Surprise(unseen, Double.isFinite(layer.limit()) ? layer.limit() : layer.retention());
        }
        if (!layer.hasAnnualTerms()) {
            return new Surprise(unseen, 0);
        }
        ReinsuranceTreaty treaty = book.company().treaties().get(book.treatyOf(index));
        double reaching = book.gross().on(book.covered(treaty)).perClaim().stream()
                .mapToDouble(claims -> claims.flow().countPaidAbove(layer.retention()))
                .sum();
        return new Surprise(
                Math.min(unseen, reaching),
                Double.isFinite(layer.limit()) ? layer.limit() : layer.aggregateDeductible());
    }

    Map<Double, Bounded[]> tailMeansByLine(List<Double> levels) {
        Map<Double, Bounded[]> means = exact.compound(twinOf(Subject.ALLOCATED))
                .orElseThrow()
                .tailMeansByLine(levels, book.lines(), LOOSENING);
        means.replaceAll(
                (level, known) -> SimulatedAllocation.of(simulation, law(Subject.ALLOCATED), known, 1 - level));
        return means;
    }
}
