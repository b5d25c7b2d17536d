package org.solvent.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.numerics.Bounded;

/**
 * Poisson claims of any law, by Laplace inversion in both the capital and the horizon. Its cost does not depend on the
 * number of claims.
 */
@Component(service = Solver.class)
@Named("inversion")
@ServiceRanking(45)
public final class InversionSolver implements CurveSolver {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    /** Amounts, and counts of claims, beyond which the nodes would overflow or underflow. */
    private static final double MOST_CAPITAL = 1e300;

    private static final double MOST_CLAIMS = 1e15;
    /** Below this share of a typical claim, the premium for each claim is as good as none. */
    private static final double LEAST_PREMIUM = 1e-9;

    static double tolerance(Question question) {
        return question.options().tolerance(DEFAULT_TOLERANCE);
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    /** The company whose plain ruin an event is; none if it never pays a claim. */
    private static Optional<RenewalModel> company(Question question, String event) {
        return question.model() instanceof TreatyModel shared
                ? shared.alone(event.equals(Treaty.Side.INSURER.label()) ? Treaty.Side.INSURER : Treaty.Side.REINSURER)
                : Optional.of((RenewalModel) question.model());
    }

    /** The capitals that matter to an event: the other party's own stays as it is. */
    private static double[] capitals(Model model, String event, double... asked) {
        return model instanceof TreatyModel shared
                        && !shared.subjectSide().label().equals(event)
                ? new double[] {shared.party(shared.subjectSide().other()).capital()}
                : asked;
    }

    @Override
    public Optional<String> declines(Question question) {
        if (question.model() instanceof TreatyModel shared) {
            if (!shared.parties().containsAll(question.events())) {
                return Optional.of("it gives each party's ruin on its own; ask with --event insurer,reinsurer");
            }
        } else if (!(question.model() instanceof RenewalModel)) {
            return Optional.of("it does not answer " + question.model().kind() + " models");
        }
        for (String event : question.events()) {
            Optional<String> obstacle = company(question, event)
                    .flatMap(company ->
                            obstacle(company, question, capitals(question.model(), event, question.capitals())));
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> obstacle(RenewalModel company, Question question, double[] capitals) {
        if (!company.isPoisson()) {
            return Optional.of("the waits are not exponential");
        }
        double typical = Book.typicalClaim(company.claims());
        if (!(typical > 0)) {
            return Optional.of("all but a vanishing share of the claims are zero");
        }
        double paying = company.frequency() * company.claims().survival(0);
        if (company.premium() <= LEAST_PREMIUM * typical * paying) {
            return Optional.of("the premium is zero, or next to it; --solver simulation takes that");
        }
        if (capitals[capitals.length - 1] > MOST_CAPITAL * Math.min(1, company.premium() / company.frequency())) {
            return Optional.of("the capital is too large to compute with; give a smaller one");
        }
        for (double horizon : question.horizons()) {
            double ahead = Math.min(horizon, 1 / question.discount());
            if (Double.isFinite(ahead) && ahead * company.frequency() > MOST_CLAIMS) {
                return Optional.of("more than 1e15 claims lie ahead; ask for --horizon inf without a discount");
            }
        }
        return Optional.empty();
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        double[] asked = question.capitals();
        double[] horizons = question.horizons();
        double points =
                (double) asked.length * horizons.length * question.events().size();
        List<Estimate> rows = new ArrayList<>();
        for (String event : question.events()) {
            Optional<RuinSurface> surface = surface(question, event);
            for (double horizon : horizons) {
                control.checkpoint();
                Bounded[] found = slice(surface, horizon).at(capitals(question.model(), event, asked), control);
                for (int c = 0; c < asked.length; c++) {
                    rows.add(row(asked[c], horizon, event, found[Math.min(c, found.length - 1)]));
                }
                control.progress(rows.size() / points);
            }
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, tolerance(question));
    }

    @Override
    public Curve curve(Question question, Control control) {
        String event = question.events().get(0);
        double horizon = question.horizons()[0];
        Optional<RuinSurface> surface = surface(question, event);
        RuinSurface.Slice slice = slice(surface, horizon);
        Answer<Estimate> empty = Answer.<Estimate>of(List.of()).withOption(Options.TOLERANCE, tolerance(question));
        return new Curve() {
            @Override
            public Answer<Estimate> at(double capital) {
                Bounded found = slice.at(capitals(question.model(), event, capital), control)[0];
                return empty.withRows(List.of(row(capital, horizon, event, found)));
            }

            @Override
            public OptionalDouble guess(double target) {
                return surface.map(own -> own.guess(horizon, target)).orElse(OptionalDouble.empty());
            }
        };
    }

    private static Optional<RuinSurface> surface(Question question, String event) {
        return company(question, event).map(company -> new RuinSurface(company, question));
    }

    private static RuinSurface.Slice slice(Optional<RuinSurface> surface, double horizon) {
        return surface.map(own -> own.within(horizon)).orElse(RuinSurface.Slice.flat(Bounded.exact(0)));
    }

    private static Estimate row(double capital, double horizon, String event, Bounded found) {
        return Estimate.of(capital, horizon, found.value(), found.error()).forEvent(event);
    }
}
