package org.solvent.aggregate;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvent.api.company.Layer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.numerics.Bounded;

/**
 * The laws of a book's subjects: from lattices where they can be, and otherwise from one simulation, which is run when
 * it is first needed. For one thread.
 */
final class Amounts {
    static final double DEFAULT_TOLERANCE = 1e-5;

    /** A figure may be a sum or a ratio of two that are refined, so each gets this share of the tolerance. */
    private static final double SHARE_OF_TOLERANCE = 0.45;

    private final Book book;
    private final Programme programme;
    private final ExactLaws exact;
    private final List<Subject> wanted;
    private final Options options;
    private final Control control;
    private final Map<Integer, Price> prices = new HashMap<>();
    private @Nullable SimulatedLaws simulated;

    /**
     * A layer's price.
     *
     * @param reinstatements the expected reinstatement premiums, as a multiple of the up-front premium
     */
    record Price(Bounded recoveries, Bounded reinstatements) {
        Bounded pure() {
            double pure = recoveries.value() / (1 + reinstatements.value());
            double error = (recoveries.error() + pure * reinstatements.error()) / (1 + reinstatements.value());
            return new Bounded(pure, Double.isInfinite(pure) ? 0 : error);
        }
    }

    /**
     * Prepares the laws.
     *
     * @param wanted every subject that will be asked for
     */
    Amounts(Book book, List<Subject> wanted, Options options, Control control) {
        this.book = book;
        this.wanted = wanted;
        this.options = options;
        this.control = control;
        programme = Programme.of(book);
        exact = new ExactLaws(
                book, SHARE_OF_TOLERANCE * options.tolerance(DEFAULT_TOLERANCE), Lattices.LARGEST_SIZE, control);
    }

    Total formula(Subject subject) {
        return programme.total(subject, layer -> premium(layer).value());
    }

    /** Whether a subject's law needs no simulation. The premiums make no difference to that, and are not sought. */
    boolean isExact(Subject subject) {
        Total total = programme.total(subject, layer -> 1);
        return subject.equals(Subject.ALLOCATED)
                ? exact.compound(total).filter(LatticeLaw::splitsByLine).isPresent()
                : exact.amount(total).isPresent();
    }

    YearlyAmount law(Subject subject) {
        return exact.amount(formula(subject))
                .orElseGet(() -> subject.equals(Subject.OUTGO)
                        ? simulated().outgo(layer -> premium(layer).value())
                        : simulated().law(subject));
    }

    /** A subject's mean, which is often exact where its law is not. */
    Bounded mean(Subject subject) {
        return exact.mean(formula(subject)).orElseGet(() -> law(subject).mean());
    }

    /** For each level, each line's mean in the years when the total that is allocated is above it. */
    Map<Double, Bounded[]> tailMeansByLine(List<Double> levels) {
        return isExact(Subject.ALLOCATED)
                ? exact.compound(formula(Subject.ALLOCATED)).orElseThrow().tailMeansByLine(levels, book.lines(), 1)
                : simulated().tailMeansByLine(levels);
    }

    Price price(int layer) {
        Price price = prices.get(layer);
        if (price == null) {
            Layer terms = book.layers().get(layer);
            YearlyAmount used = law(Subject.layer(layer));
            price = new Price(
                    used.through(Ramp.linear(terms.share())).mean(),
                    used.through(Book.reinstated(terms)).mean());
            prices.put(layer, price);
            release();
        }
        return price;
    }

    /** A layer's up-front premium. */
    Bounded premium(int layer) {
        Layer terms = book.layers().get(layer);
        return terms.premium().isPresent()
                ? Bounded.exact(terms.premium().getAsDouble())
                : price(layer).pure().times(1 + terms.loading().orElseThrow());
    }

    private SimulatedLaws simulated() {
        if (simulated == null) {
            Set<Subject> kept = new LinkedHashSet<>(wanted);
            kept.removeIf(this::isExact);
            // A simulated outgo is made from the net loss and the layers in each year, even where these have exact
            // laws.
            if (kept.remove(Subject.OUTGO)) {
                kept.addAll(book.paidForLayers());
                kept.add(Subject.NET);
            }
            simulated = new SimulatedLaws(book, new Simulation(book, List.copyOf(kept), options, control), exact);
        }
        return simulated;
    }

    /** The simulation, if one has been run. */
    Optional<Simulation> simulation() {
        return Optional.ofNullable(simulated).map(SimulatedLaws::simulation);
    }

    /** Lets go of the lattices that take much room. */
    void release() {
        exact.release();
        if (simulated != null) {
            simulated.release();
        }
    }
}
