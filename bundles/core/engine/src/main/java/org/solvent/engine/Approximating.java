package org.solvent.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/**
 * A solver that sees the claims in phase-type form. It answers for a fine approximation and for a much coarser one,
 * and their difference counts in the error.
 */
final class Approximating implements ByClaimSolver {
    static final String OPTION = "approximate";
    private static final double COARSER = 30;

    private final Solver solver;
    private final Laws laws;
    private final double accuracy;

    Approximating(Solver solver, Laws laws, double accuracy) {
        this.solver = solver;
        this.laws = laws;
        this.accuracy = accuracy;
    }

    /** One approximated question, and the approximations in it. */
    private final class Stand {
        final List<Laws.Approximation> used = new ArrayList<>();
        final Question question;

        Stand(Question original, double wanted) {
            Model model = replace(original.model(), law -> {
                if (law.phaseType().isPresent()) {
                    return law;
                }
                used.add(laws.approximate(law, wanted));
                return used.get(used.size() - 1).law();
            });
            question = Question.of(model, original.capitals(), original.horizons())
                    .withDiscount(original.discount())
                    .withOptions(original.options())
                    .withEvents(original.events());
        }

        double distance() {
            return used.stream().mapToDouble(Laws.Approximation::distance).reduce(0, Math::max);
        }
    }

    private Model replace(Model model, UnaryOperator<Law> change) {
        UnaryOperator<RenewalModel> business =
                own -> RenewalModel.of(change.apply(own.claims()), own.waits(), own.premium());
        if (model instanceof RenewalModel renewal) {
            return business.apply(renewal);
        }
        if (model instanceof TreatyModel shared) {
            Law claims = change.apply(shared.gross().claims());
            Function<Treaty.Side, TreatyModel.Party> party = side -> new TreatyModel.Party(
                    shared.party(side).capital(),
                    shared.party(side).premium(),
                    laws.paid(claims, shared.treaty(), side));
            return TreatyModel.of(
                            claims,
                            shared.gross().waits(),
                            shared.treaty(),
                            party.apply(Treaty.Side.INSURER),
                            party.apply(Treaty.Side.REINSURER))
                    .about(shared.subject());
        }
        if (model instanceof DependentModel dependent) {
            UnaryOperator<List<DependentModel.Pair>> pairs = list -> list.stream()
                    .map(pair -> new DependentModel.Pair(pair.weight(), pair.waiting(), change.apply(pair.claim())))
                    .toList();
            return DependentModel.of(
                    pairs.apply(dependent.pairs()), pairs.apply(dependent.firstPairs()), dependent.premium());
        }
        if (model instanceof BailoutModel group && group.ownBusiness().isEmpty()) {
            return BailoutModel.of(
                    group.premium(),
                    group.subsidiaries().stream()
                            .map(own -> new BailoutModel.Subsidiary(
                                    business.apply(own.business()),
                                    own.capital(),
                                    own.floor(),
                                    own.proportional(),
                                    own.fixed()))
                            .toList());
        }
        throw new BadInputException("--approximate does not apply to this " + model.kind() + " model; leave it out");
    }

    private static boolean needsTheMean(Question question, Stand stand) {
        boolean ultimate =
                Double.isInfinite(question.horizons()[question.horizons().length - 1]) && question.discount() == 0;
        return ultimate && stand.used.stream().anyMatch(own -> !own.keepsMean());
    }

    @Override
    public Optional<String> declines(Question question) {
        Stand fine = new Stand(question, accuracy);
        return needsTheMean(question, fine)
                ? Optional.of(
                        "the claims' mean is infinite, which no phase-type law can stand in for at the infinite horizon")
                : solver.declines(fine.question);
    }

    @Override
    public Optional<String> declinesByClaim(Question question) {
        return solver instanceof ByClaimSolver counter
                ? counter.declinesByClaim(new Stand(question, accuracy).question)
                : Optional.of("it does not count claims");
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        return twice(
                question,
                own -> solver.answer(own, control),
                (fine, coarse, least) -> Estimate.of(
                                fine.capital(),
                                fine.horizon(),
                                fine.probability(),
                                fine.error() + Math.abs(fine.probability() - coarse.probability()) + least)
                        .forEvent(fine.event()));
    }

    @Override
    public Answer<ClaimRuin> byClaim(Question question, int claims, Control control) {
        return twice(
                question,
                own -> ((ByClaimSolver) solver).byClaim(own, claims, control),
                (fine, coarse, least) -> new ClaimRuin(
                        fine.capital(),
                        fine.claim(),
                        fine.probability(),
                        fine.cumulative(),
                        fine.error()
                                + least
                                + Math.max(
                                        Math.abs(fine.probability() - coarse.probability()),
                                        Math.abs(fine.cumulative() - coarse.cumulative()))));
    }

    private interface Combiner<R> {
        R combine(R fine, R coarse, double leastError);
    }

    private <R> Answer<R> twice(Question question, Function<Question, Answer<R>> ask, Combiner<R> combiner) {
        Stand fine = new Stand(question, accuracy);
        Answer<R> answer = ask.apply(fine.question);
        if (fine.used.isEmpty()) {
            return answer;
        }
        List<R> coarse = ask.apply(new Stand(question, Math.min(0.1, COARSER * fine.distance())).question)
                .rows();
        Answer<R> combined = Answer.of(IntStream.range(0, coarse.size())
                .mapToObj(k -> combiner.combine(answer.rows().get(k), coarse.get(k), fine.distance()))
                .toList());
        for (String note : answer.notes()) {
            combined = combined.withNote(note);
        }
        return combined.withOption(OPTION, accuracy)
                .withNote(String.format(
                        Locale.ROOT,
                        "the claims were replaced by a phase-type law of %d phases, within a relative %.1e of their survival function; the error counts that in",
                        fine.used.get(0).law().order(),
                        fine.distance()));
    }
}
