package org.solvent.bivariate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.ExactRuin;
import org.solvent.numerics.Bounded;

/**
 * Joint ruin under a quota share. Divided by its share, each party's capital and premium make a line, and both face
 * the same claims. Either is ruined below the lower envelope of the lines, and both at once below the upper. Where
 * the lines cross, each envelope is one company whose premium changes at that time.
 */
final class QuotaShare {
    private final RenewalModel gross;
    private final Laws laws;
    private final Map<Treaty.Side, Line> lines = new LinkedHashMap<>();

    /** A party's capital and premium per unit of its share. */
    record Line(double capital, double premium) {}

    QuotaShare(TreatyModel model, double subjectCapital, Laws laws) {
        this.gross = model.gross();
        this.laws = laws;
        for (Treaty.Side side : Treaty.Side.values()) {
            double share = model.treaty().share(side);
            double capital = side == model.subjectSide()
                    ? subjectCapital
                    : model.party(side).capital();
            if (share > 0) {
                lines.put(side, new Line(capital / share, model.party(side).premium() / share));
            }
        }
    }

    /** A party's line; empty if it has no share. */
    Optional<Line> line(Treaty.Side side) {
        return Optional.ofNullable(lines.get(side));
    }

    /** The lines as they start: the lower one first. */
    private List<Line> ordered() {
        return lines.values().stream()
                .sorted(Comparator.comparingDouble(Line::capital).thenComparingDouble(Line::premium))
                .toList();
    }

    /** When the lines cross, if they do. */
    OptionalDouble crossing() {
        List<Line> both = ordered();
        if (both.size() < 2) {
            return OptionalDouble.empty();
        }
        double gap = both.get(1).capital() - both.get(0).capital();
        double closing = both.get(0).premium() - both.get(1).premium();
        // Premiums that differ by rounding alone are the same.
        return closing > 1e-14 * both.get(0).premium() ? OptionalDouble.of(gap / closing) : OptionalDouble.empty();
    }

    RenewalModel business(Line line) {
        return RenewalModel.of(gross.claims(), gross.waits(), line.premium());
    }

    /** The probability of each event. */
    Map<String, Bounded> probabilities(Question question, double horizon, Control control) {
        Accuracy accuracy = new Accuracy(Accuracy.of(question.options()).tolerance() / 3);
        List<Line> both = ordered();
        OptionalDouble crossing = crossing();
        Map<String, Supplier<Bounded>> parts = new LinkedHashMap<>();
        BiFunction<Model, Line, Bounded> solve = (model, line) -> ExactRuin.probabilities(
                model, new double[] {line.capital()}, horizon, question.discount(), accuracy, control)[0];
        for (Treaty.Side side : Treaty.Side.values()) {
            parts.put(
                    side.label(),
                    () -> line(side).map(own -> solve.apply(business(own), own)).orElse(Bounded.exact(0)));
        }
        parts.put("any", () -> solve.apply(envelope(both, 0, crossing), both.get(0)));
        parts.put(
                "simultaneous",
                () -> both.size() < 2 ? Bounded.exact(0) : solve.apply(envelope(both, 1, crossing), both.get(1)));
        List<String> events = question.events();
        Map<String, Bounded> found = parts.entrySet().parallelStream()
                .filter(part -> events.contains(part.getKey())
                        || (events.contains("both") && !part.getKey().equals("simultaneous")))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, part -> part.getValue().get()));
        if (events.contains("both")) {
            Function<String, Bounded> part = event -> Objects.requireNonNull(found.get(event));
            found.put(
                    "both",
                    both.size() < 2
                            ? Bounded.exact(0)
                            : part.apply("insurer")
                                    .plus(part.apply("reinsurer"))
                                    .plus(part.apply("any").times(-1)));
        }
        return found;
    }

    private Model envelope(List<Line> both, int first, OptionalDouble crossing) {
        if (crossing.isEmpty()) {
            return business(both.get(first));
        }
        double time = Math.max(1e-18, Math.min(1e60, crossing.getAsDouble() * gross.frequency())) / gross.frequency();
        return CycleModel.of(
                List.of(
                        Regime.of("before", business(both.get(first)))
                                .withDuration(laws.empirical(new double[] {time}), Map.of("after", 1.0)),
                        Regime.of("after", business(both.get(1 - first)))),
                "before",
                CycleModel.TriggerRule.SIZE);
    }
}
