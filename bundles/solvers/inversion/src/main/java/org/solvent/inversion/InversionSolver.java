package org.solvent.inversion;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.numerics.Bounded;

/**
 * Poisson claims of any law, by Laplace inversion in both the capital and the horizon. Its cost does not depend on the
 * number of claims.
 */
@Component
@Named("inversion")
@ServiceRanking(45)
public final class InversionSolver implements Solver {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    /** What it aims for unasked, where that is cheap. A capital for 0.5% then has six digits. */
    private static final double DEFAULT_ACCURACY = 1e-8;
    /** A coarser contour would save next to nothing, and a finer one is lost to rounding. */
    private static final double COARSEST = 1e-5;

    private static final double FINEST = 1e-11;
    /** Amounts, and counts of claims, beyond which the nodes would overflow or underflow. */
    private static final double MOST_CAPITAL = 1e290;

    private static final double MOST_CLAIMS = 1e15;
    /** Below this share of a typical claim, the premium for each claim is as good as none. */
    private static final double LEAST_PREMIUM = 1e-9;

    /** A search for a capital asks about one book again and again. A thread takes the surface out while it works. */
    private final AtomicReference<@Nullable WeakReference<Kept>> last = new AtomicReference<>();

    /** Models are compared by identity. */
    private record Key(Object model, String event, double accuracy, double longest) {}

    private record Kept(Key key, RuinSurface surface) {}

    /** The company whose plain ruin an event is; none if it never pays a claim. */
    private static Optional<RenewalModel> company(Question question, String event) {
        return question.model() instanceof TreatyModel shared
                ? shared.alone(event.equals(Treaty.Side.INSURER.label()) ? Treaty.Side.INSURER : Treaty.Side.REINSURER)
                : Optional.of((RenewalModel) question.model());
    }

    /** The capitals that matter to an event: the other party's own stays as it is. */
    private static double[] capitals(Question question, String event) {
        return question.model() instanceof TreatyModel shared
                        && !shared.subjectSide().label().equals(event)
                ? new double[] {shared.party(shared.subjectSide().other()).capital()}
                : question.capitals();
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
            Optional<String> obstacle =
                    company(question, event).flatMap(company -> obstacle(company, question, capitals(question, event)));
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
        List<Estimate> rows = new ArrayList<>();
        for (String event : question.events()) {
            addRows(question, event, rows, control);
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, question.options().tolerance(DEFAULT_TOLERANCE));
    }

    private void addRows(Question question, String event, List<Estimate> rows, Control control) {
        double[] asked = question.capitals();
        double[] horizons = question.horizons();
        double[] capitals = capitals(question, event);
        double tolerance = question.options().tolerance(DEFAULT_TOLERANCE);
        Optional<RenewalModel> company = company(question, event);
        Kept kept = null;
        for (double horizon : horizons) {
            control.checkpoint();
            Bounded[] found = {Bounded.exact(company.isPresent() ? 1 : 0)};
            if (company.isPresent() && !RuinSurface.isCertain(company.get(), horizon, question.discount())) {
                kept = kept != null ? kept : take(question, event, company.get());
                found = kept.surface().at(capitals, horizon, question.discount(), tolerance, control);
            }
            for (int c = 0; c < asked.length; c++) {
                Bounded value = found[Math.min(c, found.length - 1)];
                rows.add(Estimate.of(asked[c], horizon, value.value(), value.error())
                        .forEvent(event));
            }
            control.progress((double) rows.size()
                    / (asked.length * horizons.length * question.events().size()));
        }
        if (kept != null) {
            last.set(new WeakReference<>(kept));
        }
    }

    private Kept take(Question question, String event, RenewalModel company) {
        double longest = Arrays.stream(question.horizons())
                .filter(horizon -> !RuinSurface.isCertain(company, horizon, question.discount()))
                .map(horizon -> Math.min(horizon, 1 / question.discount()))
                .max()
                .orElseThrow();
        double accuracy = Math.max(FINEST, Math.min(COARSEST, question.options().tolerance(DEFAULT_ACCURACY)));
        Key key = new Key(question.model(), event, accuracy, longest);
        WeakReference<Kept> held = last.getAndSet(null);
        Kept kept = held == null ? null : held.get();
        return kept != null && kept.key().equals(key)
                ? kept
                : new Kept(key, new RuinSurface(company, accuracy, longest));
    }
}
