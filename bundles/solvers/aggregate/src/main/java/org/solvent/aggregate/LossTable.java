package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.solvent.api.BadInputException;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.numerics.Bounded;

/** Works out the rows of one request. For one thread. */
final class LossTable {
    private final Book book;
    private final LossRequest request;
    private final Control control;
    private final Map<String, Subject> subjects;
    private final boolean allocates;
    private final Amounts amounts;
    private final Map<Double, Bounded> netTails = new HashMap<>();
    private final Map<Double, Bounded[]> allocations = new TreeMap<>();
    private final List<LossFigure> rows = new ArrayList<>();
    private final Set<String> simulated = new LinkedHashSet<>();
    private final Set<String> omitted = new LinkedHashSet<>();
    private String whyOmitted = "";

    LossTable(CompanyModel company, boolean withLines, LossRequest request, Options options, Control control) {
        book = new Book(company);
        this.request = request;
        this.control = control;
        subjects = chosen(named(withLines));
        allocates = subjects.containsValue(Subject.NET)
                && !request.levels().isEmpty()
                && subjects.values().stream().anyMatch(subject -> subject.kind() == Subject.Kind.LINE);
        List<Subject> wanted = new ArrayList<>(subjects.values());
        if (allocates && book.lines() > 1) {
            wanted.add(Subject.ALLOCATED);
        }
        amounts = new Amounts(book, wanted, options, control);
    }

    /** Every subject by its name, in the order of the rows. A treaty that has its one layer's name is that layer. */
    private Map<String, Subject> named(boolean withLines) {
        Map<String, Subject> named = new LinkedHashMap<>();
        named.put(LossRequest.GROSS, Subject.GROSS);
        named.put(LossRequest.CEDED, Subject.CEDED);
        named.put(LossRequest.NET, Subject.NET);
        named.put(LossRequest.OUTGO, Subject.OUTGO);
        for (int line = 0; withLines && line < book.lines(); line++) {
            named.put(book.company().lines().get(line).name(), new Subject(Subject.Kind.LINE, line));
        }
        List<ReinsuranceTreaty> treaties = book.company().treaties();
        for (int treaty = 0, layer = 0; treaty < treaties.size(); treaty++) {
            named.put(treaties.get(treaty).name(), new Subject(Subject.Kind.TREATY, treaty));
            for (Layer terms : treaties.get(treaty).layers()) {
                named.put(terms.name(), Subject.layer(layer++));
            }
        }
        return named;
    }

    private Map<String, Subject> chosen(Map<String, Subject> named) {
        for (String name : request.subjects()) {
            if (!named.containsKey(name)) {
                throw new BadInputException(
                        "the model has no subject `" + name + "`; name any of " + String.join(", ", named.keySet()));
            }
        }
        if (!request.subjects().isEmpty()) {
            named.keySet().retainAll(request.subjects());
        } else if (book.paidForLayers().isEmpty()) {
            named.remove(LossRequest.OUTGO);
        }
        return named;
    }

    Answer<LossFigure> answer() {
        int done = 0;
        for (Map.Entry<String, Subject> entry : subjects.entrySet()) {
            attempt("`" + entry.getKey() + "`", entry.getValue(), () -> addSubject(entry.getKey(), entry.getValue()));
            if (allocates && entry.getValue().kind() == Subject.Kind.LINE) {
                Subject basis =
                        book.lines() > 1 && !amounts.isExact(Subject.ALLOCATED) ? Subject.ALLOCATED : Subject.NET;
                attempt(
                        "the lines' shares of TVaR",
                        basis,
                        () -> addShares(entry.getKey(), entry.getValue().index()));
            }
            amounts.release();
            control.progress(++done / (double) subjects.size());
        }
        Answer<LossFigure> answer = Answer.of(rows);
        if (amounts.simulation().isPresent()) {
            Simulation simulation = amounts.simulation().get();
            answer = answer.withOption(Simulation.YEARS, simulation.years())
                    .withOption(Simulation.SEED, simulation.seed())
                    .withNote(String.format(
                            Locale.ROOT,
                            "no exact method covers %s, so %,d years of large claims were simulated; the errors there are"
                                    + " four standard errors, and halve with four times the --paths",
                            String.join(", ", simulated),
                            simulation.years()));
        }
        return omitted.isEmpty()
                ? answer
                : answer.withNote("figures are missing for " + String.join(", ", omitted) + ": " + whyOmitted);
    }

    /** One subject that cannot be simulated does not cost the user the others, unless it was asked for by name. */
    private void attempt(String label, Subject subject, Runnable addRows) {
        try {
            addRows.run();
            if (!amounts.isExact(subject)) {
                simulated.add(label);
            }
        } catch (NoSolverException e) {
            if (!request.subjects().isEmpty()) {
                throw e;
            }
            omitted.add(label);
            whyOmitted = String.valueOf(e.getMessage());
        }
    }

    private static LossFigure figure(String name, String statistic, Bounded figure) {
        return LossFigure.of(name, statistic, figure.value(), Double.isInfinite(figure.value()) ? 0 : figure.error());
    }

    private void addSubject(String name, Subject subject) {
        boolean isLayer = subject.kind() == Subject.Kind.LAYER;
        Bounded doubt = new Bounded(0, subject.equals(Subject.OUTGO) ? doubtFromPremiums() : 0);
        Bounded mean = isLayer ? amounts.price(subject.index()).recoveries() : amounts.mean(subject);
        rows.add(figure(name, LossFigure.MEAN, mean.plus(doubt)));
        YearlyAmount law = amounts.law(subject)
                .through(
                        Ramp.linear(isLayer ? book.layers().get(subject.index()).share() : 1));
        rows.add(figure(name, LossFigure.SD, law.deviation().plus(doubt)));
        for (double level : request.levels()) {
            Bounded quantile = law.valueAtRisk(level);
            Bounded found = law.tailValueAtRisk(level);
            // Within their errors the two could be in the wrong order.
            Bounded tail = found.value() < quantile.value()
                    ? new Bounded(quantile.value(), Math.max(found.error(), quantile.error()))
                    : found;
            rows.add(figure(name, LossFigure.VAR, quantile.plus(doubt)).atLevel(level));
            rows.add(figure(name, LossFigure.TVAR, tail.plus(doubt)).atLevel(level));
            if (subject.equals(Subject.NET)) {
                netTails.put(level, tail);
            }
        }
        for (double amount : request.amounts()) {
            Bounded chance = law.exceedance(amount, false);
            if (doubt.error() > 0) {
                double below = law.exceedance(amount - doubt.error(), false).value();
                double above = law.exceedance(amount + doubt.error(), false).value();
                chance =
                        chance.plus(new Bounded(0, Math.max(below - chance.value(), Math.abs(chance.value() - above))));
            }
            rows.add(figure(name, LossFigure.EXCEEDANCE, chance.asProbability()).atAmount(amount));
        }
        if (isLayer) {
            addLayer(name, subject.index());
        }
    }

    /** How far the errors of the premiums that were priced can move a year's reinstatement premiums. */
    private double doubtFromPremiums() {
        return book.paidForLayers().stream()
                .mapToDouble(layer -> amounts.premium(layer.index()).error()
                        * Book.reinstated(book.layers().get(layer.index())).at(Double.POSITIVE_INFINITY))
                .sum();
    }

    private void addLayer(String name, int index) {
        Layer layer = book.layers().get(index);
        Amounts.Price price = amounts.price(index);
        Bounded premium = amounts.premium(index);
        rows.add(figure(name, LossFigure.PURE_PREMIUM, price.pure()));
        rows.add(figure(name, LossFigure.PREMIUM, premium));
        if (layer.reinstatements().isPresent()) {
            Bounded multiple = price.reinstatements();
            Bounded cost = multiple.times(premium.value()).plus(new Bounded(0, premium.error() * multiple.value()));
            rows.add(figure(name, LossFigure.REINSTATEMENT_PREMIUM, cost));
        }
        YearlyAmount used = amounts.law(Subject.layer(index));
        double cover = book.isStopLoss(index) ? layer.limit() : layer.annualLimit();
        rows.add(figure(name, LossFigure.HIT_PROBABILITY, used.exceedance(0, false)));
        rows.add(figure(name, LossFigure.EXHAUSTION_PROBABILITY, used.exceedance(cover, true)));
    }

    private void addShares(String name, int line) {
        if (allocations.isEmpty() && book.lines() == 1) {
            netTails.forEach((level, whole) -> allocations.put(level, new Bounded[] {whole}));
        } else if (allocations.isEmpty()) {
            Map<Double, Bounded[]> means = amounts.tailMeansByLine(request.levels());
            boolean addUp = book.simplest(Subject.ALLOCATED).equals(Subject.NET);
            netTails.forEach((level, whole) -> allocations.put(
                    level,
                    Allocation.of(whole, Objects.requireNonNull(means.get(level)), addUp, book.keptOfVastLoss())));
        }
        allocations.forEach((level, shares) ->
                rows.add(figure(name, LossFigure.ALLOCATED_TVAR, shares[line]).atLevel(level)));
    }
}
