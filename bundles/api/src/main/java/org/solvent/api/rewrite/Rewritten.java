package org.solvent.api.rewrite;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;

/** A model that takes another's place, with the same capitals and events, and what it keeps of the other. Immutable. */
public final class Rewritten {
    private final Model model;
    private final Set<Aspect> kept;
    private final @Nullable TimeChange timeChange;
    private final @Nullable Bracket bracket;
    private final List<String> notes;

    private Rewritten(
            Model model,
            Set<Aspect> kept,
            @Nullable TimeChange timeChange,
            @Nullable Bracket bracket,
            List<String> notes) {
        this.model = model;
        this.kept = kept;
        this.timeChange = timeChange;
        this.bracket = bracket;
        this.notes = notes;
    }

    /**
     * Obtains an exact rewrite.
     *
     * @param kept what is the same in both models
     * @return one with no change of time, no bracket and no note
     */
    public static Rewritten of(Model model, Aspect... kept) {
        return new Rewritten(model, Set.copyOf(Arrays.asList(kept)), null, null, List.of());
    }

    /** Returns a copy whose model runs on another clock. It is of no use with a discount. */
    public Rewritten withTimeChange(TimeChange change) {
        return new Rewritten(model, kept, change, bracket, notes);
    }

    /** Returns a copy whose model is only a stand-in. */
    public Rewritten withBracket(Bracket bounds) {
        return new Rewritten(model, kept, timeChange, bounds, notes);
    }

    /** Returns a copy with one more note, which the user sees if the answer comes by this way. */
    public Rewritten withNote(String note) {
        return new Rewritten(model, kept, timeChange, bracket, joined(notes, List.of(note)));
    }

    /**
     * Joins two rewrites into one.
     *
     * @param next a rewrite of this one's model
     * @return the rewrite from this one's original to the next one's model
     * @throws IllegalStateException if this one has a bracket
     */
    public Rewritten then(Rewritten next) {
        if (bracket != null) {
            throw new IllegalStateException("a stand-in cannot be rewritten further");
        }
        return new Rewritten(
                next.model,
                kept.stream().filter(next.kept::contains).collect(Collectors.toUnmodifiableSet()),
                timeChange == null || next.timeChange == null
                        ? timeChange().orElse(next.timeChange)
                        : new InTurn(timeChange, next.timeChange),
                next.bracket,
                joined(notes, next.notes));
    }

    private record InTurn(TimeChange first, TimeChange second) implements TimeChange {
        @Override
        public double reading(double time) {
            return second.reading(first.reading(time));
        }

        @Override
        public double time(double reading) {
            return first.time(second.time(reading));
        }
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Puts a question about the original model to this one.
     *
     * @return the question with this model, and with the horizons on its clock
     * @throws org.solvent.api.BadInputException if this model lacks one of the events or horizons
     */
    public Question pose(Question asked) {
        double[] readings = Arrays.stream(asked.horizons()).map(this::reading).toArray();
        return Question.of(model, asked.capitals(), readings)
                .withDiscount(asked.discount())
                .withOptions(asked.options())
                .withEvents(asked.events());
    }

    /** Returns the time in this model that matches a time, of zero or more, in the original. */
    public double reading(double time) {
        return timeChange == null ? time : timeChange.reading(time);
    }

    public Model model() {
        return model;
    }

    /** Returns whether an aspect is the same in both models, but for the change of time and the bracket. */
    public boolean keeps(Aspect aspect) {
        return kept.contains(aspect);
    }

    /** Returns whether there is neither a change of time nor a bracket, so that rows need no turning back. */
    public boolean isExact() {
        return timeChange == null && bracket == null;
    }

    public Optional<TimeChange> timeChange() {
        return Optional.ofNullable(timeChange);
    }

    public Optional<Bracket> bracket() {
        return Optional.ofNullable(bracket);
    }

    public List<String> notes() {
        return notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rewritten that
                && model.equals(that.model)
                && kept.equals(that.kept)
                && Objects.equals(timeChange, that.timeChange)
                && Objects.equals(bracket, that.bracket)
                && notes.equals(that.notes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, kept, timeChange, bracket, notes);
    }
}
