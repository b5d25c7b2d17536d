package org.solvent.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.FluidForms;
import org.solvent.numerics.Bounded;

/** Joint ruin: exactly under a quota share in continuous time, and between bounds in discrete time. */
@Component
@Named("bivariate")
@ServiceRanking(90)
public final class BivariateSolver implements Solver {
    private static final double LATTICE_TOLERANCE = 1e-6;

    private final Laws laws;

    @Activate
    public BivariateSolver(@Reference Laws laws) {
        this.laws = laws;
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public List<SolverOption> options() {
        return List.of(
                new SolverOption("span", "H", "The lattice's span, in money (default: refined toward the tolerance)."));
    }

    @Override
    public Optional<String> declines(Question question) {
        if (question.model() instanceof TreatyModel model) {
            if (!model.treaty().isQuotaShare()) {
                return Optional.of("in continuous time it takes only a quota share");
            }
            return FluidForms.obstacle(model.gross());
        }
        if (!(question.model() instanceof PeriodModel model)) {
            return Optional.of("it does not answer " + question.model().kind() + " models");
        }
        if (question.discount() > 0) {
            return Optional.of("it does not discount in discrete time");
        }
        if (model.risks().size() > PeriodLattice.MOST_COUNTED_RISKS
                && !model.parties().containsAll(question.events())) {
            return Optional.of("a joint lattice takes at most " + PeriodLattice.MOST_COUNTED_RISKS + " risks");
        }
        double[] capitals = question.capitals();
        PeriodLattice lattice = new PeriodLattice(question, capitals[capitals.length - 1]);
        boolean given = question.options().has("span");
        if (given ? lattice.fitsInMemory(span(question)) : !lattice.isTooCoarse()) {
            return Optional.empty();
        }
        return Optional.of((given ? "a lattice of span " + span(question) : "a lattice that is fine enough")
                + " would not fit in " + (given ? "memory" : "memory or time") + "; --span "
                + lattice.finest(lattice::fitsInMemory) + " would fit");
    }

    private static double span(Question question) {
        double span = question.options().number("span", 1);
        if (!(span > 0)) {
            throw new BadInputException("--span is " + span + "; give an amount above zero");
        }
        return span;
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        return question.model() instanceof TreatyModel model
                ? quotaShare(question, model, control)
                : periods(question, control);
    }

    private Answer<Estimate> quotaShare(Question question, TreatyModel model, Control control) {
        List<Estimate> rows = new ArrayList<>();
        double points = (double) question.capitals().length
                * question.horizons().length
                * question.events().size();
        for (double capital : question.capitals()) {
            for (double horizon : question.horizons()) {
                Map<String, Bounded> found =
                        new QuotaShare(model, capital, laws).probabilities(question, horizon, control);
                for (String event : question.events()) {
                    Bounded value = Objects.requireNonNull(found.get(event)).asProbability();
                    rows.add(Estimate.of(capital, horizon, value.value(), value.error())
                            .forEvent(event));
                }
                control.progress(rows.size() / points);
            }
        }
        return Answer.of(rows)
                .withOption(Options.TOLERANCE, Accuracy.of(question.options()).tolerance());
    }

    private static Answer<Estimate> periods(Question question, Control control) {
        double[] capitals = question.capitals();
        List<Estimate> rows = new ArrayList<>();
        double tolerance = question.options().tolerance(LATTICE_TOLERANCE);
        for (int c = 0; c < capitals.length; c++) {
            if (question.options().has("span")) {
                rows.addAll(new PeriodLattice(question, capitals[c]).estimates(span(question), control));
            } else {
                // A single risk's lattice can be far finer than a joint one, so each event has its own.
                for (String event : question.events()) {
                    rows.addAll(refined(
                            new PeriodLattice(question.withEvents(List.of(event)), capitals[c]), tolerance, control));
                }
            }
            control.progress((c + 1.0) / capitals.length);
        }
        return question.options().has("span")
                ? Answer.of(rows)
                : Answer.of(rows).withOption(Options.TOLERANCE, tolerance);
    }

    private static List<Estimate> refined(PeriodLattice lattice, double tolerance, Control control) {
        OptionalDouble exact = lattice.exactSpan();
        if (exact.isPresent()) {
            return lattice.estimates(exact.getAsDouble(), control);
        }
        double finest = lattice.finestAffordable();
        for (double span = lattice.firstSpan(); ; ) {
            List<Estimate> rows = lattice.estimates(span, control);
            double error = rows.stream().mapToDouble(Estimate::error).max().orElseThrow();
            if (error <= tolerance || span <= finest) {
                return rows;
            }
            // The gap between the bounds is proportional to the span.
            double wanted = Math.max(finest, Math.min(span / 2, span * tolerance / error));
            span = Math.max(finest, lattice.finest(candidate -> candidate > wanted / 2.4));
        }
    }

    @Override
    public List<Fact> describe(Model model) {
        if (!(model instanceof TreatyModel shared) || !shared.treaty().isQuotaShare()) {
            return List.of();
        }
        QuotaShare lines = new QuotaShare(shared, shared.capital(), laws);
        OptionalDouble crossing = lines.crossing();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "treaty",
                "crossing time",
                crossing.isPresent() ? (Object) crossing.getAsDouble() : "none: one party is always the weaker"));
        for (Treaty.Side side : Treaty.Side.values()) {
            lines.line(side).ifPresent(line -> {
                String subject = side.label() + " per unit of share";
                facts.add(new Fact(subject, "capital", line.capital()));
                facts.add(new Fact(subject, "premium", line.premium()));
                if (FluidForms.obstacle(shared.gross()).isEmpty()) {
                    facts.addAll(LundbergRoots.describe(subject, lines.business(line)));
                }
            });
        }
        return facts;
    }
}
