package org.solvent.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Question;

/**
 * The forms in which a question's model is offered to each solver.
 *
 * @param forms the model as given, which is empty, and then the shortest chains of rewrites first
 * @param options those of the question's options that ask for a rewrite
 */
record ModelForms(List<Optional<Rewritten>> forms, Set<String> options) {
    /** Rewrites that follow one another, and where they lead. */
    private record Chain(List<Rewrite> used, Optional<Rewritten> result) {
        boolean serves(String option) {
            return used.stream().anyMatch(rewrite -> rewrite.option().equals(Optional.of(option)));
        }

        Chain then(Rewrite rewrite, Rewritten step) {
            return new Chain(
                    Stream.concat(used.stream(), Stream.of(rewrite)).toList(),
                    Optional.of(result.map(before -> before.then(step)).orElse(step)));
        }
    }

    /** Every form that the measure accepts, and that has been through the rewrites that the options ask for. */
    static ModelForms of(Question question, List<Rewrite> registered, Predicate<Rewritten> accepted) {
        Set<String> options = new HashSet<>();
        List<Rewrite> rewrites = new ArrayList<>();
        for (Rewrite rewrite : registered) {
            Optional<String> option = rewrite.option();
            if (option.map(question.options()::has).orElse(true)) {
                rewrites.add(rewrite);
                option.ifPresent(options::add);
            }
        }
        List<Optional<Rewritten>> forms = new ArrayList<>();
        for (Chain chain : chains(question, rewrites)) {
            if (options.stream().allMatch(chain::serves)
                    && chain.result().map(accepted::test).orElse(true)) {
                forms.add(chain.result());
            }
        }
        if (forms.isEmpty()) {
            throw new BadInputException("--" + String.join(", --", options) + " does not apply to this "
                    + question.model().kind() + " model, or not for this command; leave it out");
        }
        return new ModelForms(forms, options);
    }

    private static List<Chain> chains(Question question, List<Rewrite> rewrites) {
        List<Chain> chains = new ArrayList<>(List.of(new Chain(List.of(), Optional.empty())));
        for (int next = 0; next < chains.size(); next++) {
            Chain chain = chains.get(next);
            if (chain.result().flatMap(Rewritten::bracket).isPresent()) {
                continue;
            }
            Question posed = chain.result().map(form -> form.pose(question)).orElse(question);
            for (Rewrite rewrite : rewrites) {
                if (!chain.used().contains(rewrite)) {
                    apply(rewrite, posed).ifPresent(step -> chains.add(chain.then(rewrite, step)));
                }
            }
        }
        return chains;
    }

    private static Optional<Rewritten> apply(Rewrite rewrite, Question question) {
        try {
            return rewrite.apply(question);
        } catch (BadInputException | SolverFailedException | CancellationException explained) {
            throw explained;
        } catch (RuntimeException | LinkageError failure) {
            throw new SolverFailedException(
                    "the rewrite " + rewrite.getClass().getName() + " failed: " + failure
                            + "; remove or mend its bundle",
                    failure);
        }
    }
}
