package org.solvent.dynamics.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.dynamics.Surplus;
import org.solvent.dynamics.SurplusSolver;
import org.solvent.numerics.Bounded;

/**
 * Interest, volatility and a dividend barrier, in any combination and with any claims, by finite elements in the
 * capital and Laplace inversion in time.
 */
@Component(service = Solver.class)
@Named("elements")
@ServiceRanking(30)
public final class ElementSolver extends SurplusSolver implements AtRuinSolver {
    static final double TOLERANCE = 1e-6;

    /** Below this the inversion's rounding shows, and further elements would only take time. */
    static final double FINEST = 1e-8;

    /** On a mesh any coarser, two degrees can agree and both be wrong. */
    private static final double COARSEST = 1e-5;

    /** The mesh reaches this far above a barrier, where the slope is needed from the right. */
    private static final double HEADROOM = 1.05;

    public ElementSolver() {
        super(TOLERANCE);
    }

    private static double aim(double tolerance) {
        return Math.max(FINEST, Math.min(COARSEST, tolerance));
    }

    @Override
    protected Optional<String> obstacle(Surplus surplus) {
        return Optional.empty();
    }

    @Override
    protected DoubleFunction<Bounded> ruin(
            Surplus surplus, double horizon, double discount, double tolerance, Control control) {
        ClaimIntegrals claims = new ClaimIntegrals(surplus, aim(tolerance));
        return new RuinProfile(claims, Penalty.ANY_RUIN, horizon, discount, control)::at;
    }

    @Override
    protected Dividends dividends(Surplus surplus, double highest, double discount, double tolerance, Control control) {
        return new DividendProfile(surplus, HEADROOM * highest, discount, aim(tolerance), control)::at;
    }

    @Override
    public Optional<String> declinesAtRuin(Question question) {
        return declines(question).or(() -> {
            Surplus surplus = surplus(question);
            if (surplus.barrier() == 0) {
                return Optional.of("the barrier is zero");
            }
            return !surplus.hasBarrier() && Arrays.stream(question.horizons()).anyMatch(surplus::isDoomed)
                    ? Optional.of("ruin is certain in the end; give a finite --horizon")
                    : Optional.empty();
        });
    }

    @Override
    public Answer<Statistic> atRuin(Question question, double[] levels, Control control) {
        List<Statistic> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        double count = question.horizons().length * (double) question.capitals().length;
        int done = 0;
        for (double horizon : question.horizons()) {
            for (double capital : question.capitals()) {
                Control part = control.part(done / count, ++done / count);
                new GivenRuin(surplus(question), capital, horizon, part).addTo(rows, notes, levels);
            }
        }
        Answer<Statistic> answer = Answer.of(rows);
        for (String note : notes.stream().distinct().toList()) {
            answer = answer.withNote(note);
        }
        return answer;
    }
}
