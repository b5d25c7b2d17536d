package org.solvent.api.paths;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;

/**
 * A service that says how to draw the paths of one class of model. The simulator does the rest: random streams,
 * threads, stopping and errors. Every method must be quick; put set-up that is dear in {@link Walk#walker}.
 *
 * @param <M> the class of model
 */
@ConsumerType
public interface Paths<M extends Model> {
    /**
     * Says which models these paths are for.
     *
     * @return their class
     */
    Class<M> modelType();

    /**
     * Says whether a question can be simulated at all.
     *
     * @return why not, in the user's terms; empty by default
     */
    default Optional<String> declines(M model, Question question) {
        return Optional.empty();
    }

    /**
     * Gives what the user should know about a simulated answer, such as why ruin is certain.
     *
     * @return none by default
     */
    default List<String> notes(M model, Question question) {
        return List.of();
    }

    /**
     * Plans paths of a finite length.
     *
     * @param question gives the events, the discount and the capitals
     * @param end the time at which a path stops: finite, zero or more
     * @return the walk
     */
    Walk finite(M model, Question question, double end);

    /**
     * Plans the paths for the deficit, dividends and sample paths, which cannot allow for a {@link Walk#bias}.
     *
     * @param question has one capital and one event
     * @param end the time at which a path stops: finite, zero or more
     * @return a walk with no bias; by default, the {@link #finite} one
     */
    default Walk detailed(M model, Question question, double end) {
        return finite(model, question, end);
    }

    /**
     * Plans paths for the infinite horizon. Without them the simulator needs a discount, and stops where that has left
     * too little to matter.
     *
     * @param cutOff the most that stopping paths early may take from a probability; above zero
     * @return empty, the default, if no path can be stopped safely
     */
    default Optional<Walk> ultimate(M model, Question question, double cutOff) {
        return Optional.empty();
    }

    /**
     * Says whether every event is sure to happen in the end, so that no path need be drawn.
     *
     * @return false unless that is known
     */
    default boolean isRuinCertain(M model) {
        return false;
    }

    /**
     * Says whether an event is survival to the horizon. A walk records its failure, which may be judged at the path's
     * end, and the simulator gives the complement.
     *
     * @return false by default
     */
    default boolean isSurvival(String event) {
        return false;
    }
}
