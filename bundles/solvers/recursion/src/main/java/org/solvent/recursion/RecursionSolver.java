package org.solvent.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.WorkLimit;
import org.solvent.numerics.Bounded;

/** The probability of ruin on the nth claim (Stanford and Stroiński), for any model that has a fluid form. */
@Component(service = Solver.class)
@Named("recursion")
@ServiceRanking(50)
public final class RecursionSolver implements ByClaimSolver {
    /** They take half a million nodes on the circle. */
    private static final int MOST_CLAIMS = 100_000;

    @Override
    public List<SolverOption> options() {
        return List.of(WorkLimit.OPTION);
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        return Optional.of("it counts claims and not time; use the command by-claim");
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        throw new BadInputException(declines(question).orElseThrow());
    }

    @Override
    public Optional<String> declinesByClaim(Question question) {
        return FluidForms.obstacle(question.model());
    }

    @Override
    public Answer<ClaimRuin> byClaim(Question question, int claims, Control control) {
        if (claims > MOST_CLAIMS) {
            throw new BadInputException("--claims is " + claims + "; give at most " + MOST_CLAIMS);
        }
        // Only now is the number of claims known.
        WorkLimit.obstacle(question, ClaimCounts.nodes(claims) / 2.0).ifPresent(reason -> {
            throw new NoSolverException("for " + claims + " claims, " + reason);
        });
        double[] capitals = question.capitals();
        Accuracy accuracy = Accuracy.of(question.options());
        Bounded[] found = FluidForms.solve(
                FluidForms.asCycle(question.model()),
                accuracy,
                (form, goal) -> withTotals(new ClaimCounts(form, claims, control).probabilities(capitals), claims));
        List<ClaimRuin> rows = new ArrayList<>();
        int count = found.length / 2;
        for (int k = 0; k < count; k++) {
            Bounded single = found[k].asProbability();
            Bounded total = found[count + k].asProbability();
            rows.add(new ClaimRuin(
                    capitals[k / claims],
                    k % claims + 1,
                    single.value(),
                    total.value(),
                    Math.max(single.error(), total.error())));
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, accuracy.tolerance());
    }

    /** The probabilities, followed by their running totals. */
    private static Bounded[] withTotals(Bounded[] single, int claims) {
        Bounded[] both = Arrays.copyOf(single, 2 * single.length);
        for (int k = 0; k < single.length; k++) {
            both[single.length + k] = k % claims == 0 ? single[k] : both[single.length + k - 1].plus(single[k]);
        }
        return both;
    }
}
