package org.solvent.company.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.engine.Engine;
import org.solvent.api.law.Laws;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.company.Lookup;
import org.solvent.company.Recent;
import org.solvent.company.programme.Accountant;
import org.solvent.company.programme.ExpectedYear;
import org.solvent.numerics.Loading;

/** The paths of any company. */
@Component(
        service = Paths.class,
        reference = {
            @Reference(name = Lookup.ACCOUNTING, service = Accountant.class),
            @Reference(
                    name = Lookup.ENGINE,
                    service = Engine.class,
                    cardinality = ReferenceCardinality.OPTIONAL,
                    policy = ReferencePolicy.DYNAMIC)
        })
public final class CompanyPaths implements Paths<CompanyModel> {
    /** Any cut-off shows whether a path can be stopped at all. */
    private static final double TRIAL_CUT_OFF = 1e-4;
    /** A bias, at even odds of ruin, that leaves an answer of little use. */
    private static final double WIDE_BIAS = 0.1;

    private final Supplier<Accountant> accounting;
    private final Function<CompanyModel, LossFigure> meanOutgo;
    private final Laws laws;
    private final Recent<CompanyModel, Book> books = new Recent<>();
    private final Recent<CompanyModel, Boolean> unprofitable = new Recent<>();

    @Activate
    public CompanyPaths(ComponentContext context, @Reference Laws laws) {
        this(
                Lookup.accounting(context),
                company ->
                        ExpectedYear.of(company, Lookup.engine(context).get()).mean(LossRequest.OUTGO),
                laws);
    }

    public CompanyPaths(Supplier<Accountant> accounting, Function<CompanyModel, LossFigure> meanOutgo, Laws laws) {
        this.accounting = accounting;
        this.meanOutgo = meanOutgo;
        this.laws = laws;
    }

    @Override
    public Class<CompanyModel> modelType() {
        return CompanyModel.class;
    }

    @Override
    public Optional<String> declines(CompanyModel company, Question question) {
        if (question.events().contains(CompanyModel.YEAR_END_RUIN)
                && Arrays.stream(question.horizons()).anyMatch(horizon -> horizon != Math.rint(horizon))) {
            return Optional.of("the capital is checked at the end of each year; give --horizon in whole years");
        }
        if (isUltimate(question)
                && !isRuinCertain(company)
                && EndlessPaths.stop(company, accounting.get(), TRIAL_CUT_OFF).isEmpty()) {
            return Optional.of("no capital is known to keep this company safe for ever, so a path would have no end;"
                    + " give a number of years, such as --horizon 1 or --horizon 10");
        }
        return Optional.empty();
    }

    private static boolean isUltimate(Question question) {
        return question.discount() == 0 && Arrays.stream(question.horizons()).anyMatch(Double::isInfinite);
    }

    @Override
    public List<String> notes(CompanyModel company, Question question) {
        List<String> notes = new ArrayList<>();
        if (isUltimate(question) && isRuinCertain(company)) {
            notes.add(
                    company.dividendBarrier().isPresent()
                            ? "ruin is certain in the end, since dividends keep the capital from passing the barrier"
                            : "ruin is certain in the end, since the company expects no profit after reinsurance");
        }
        boolean startsEmpty = question.capitals()[0] == 0 && question.capitals().length == 1;
        if (company.volatility() > 0
                && question.events().stream().anyMatch(CompanyWalk::isContinuous)
                && (startsEmpty || company.dividendBarrier().orElse(1) == 0)) {
            notes.add("with volatility, a capital of zero is ruined at once");
        }
        double horizon = question.horizons()[0];
        if (Double.isFinite(horizon)
                && finite(company, question, horizon).bias(question.capitals()[0], horizon, 0.5) > WIDE_BIAS) {
            notes.add("this book's small claims are drawn as a sum, which leaves a wide error at a capital of only a"
                    + " few claims; ask about such a capital alone with --paths 1000 to have every claim drawn");
        }
        return notes;
    }

    @Override
    public boolean isRuinCertain(CompanyModel company) {
        if (company.dividendBarrier().isPresent()) {
            return EndlessPaths.canLoseAnything(company);
        }
        return company.interest() == 0 && unprofitable.get(company, () -> expectsNoProfit(company));
    }

    private boolean expectsNoProfit(CompanyModel company) {
        if (accounting.get().whyIrreducible(company).isEmpty()) {
            RenewalModel net = accounting.get().reduce(company);
            return !Loading.isPositive(net.loading());
        }
        LossFigure outgo = meanOutgo.apply(company);
        CompanyAccounting.Premiums premiums = premiums(company);
        return premiums.netIncome() + premiums.error() < outgo.value() - outgo.error();
    }

    @Override
    public Walk finite(CompanyModel company, Question question, double end) {
        return WalkChoice.best(book(company), premiums(company), question, CompanyWalk.Stop.at(end));
    }

    @Override
    public Walk detailed(CompanyModel company, Question question, double end) {
        return new CompanyWalk(
                company, premiums(company), question, book(company).whole(), CompanyWalk.Stop.at(end));
    }

    @Override
    public Optional<Walk> ultimate(CompanyModel company, Question question, double cutOff) {
        return question.discount() > 0
                ? Optional.empty()
                : EndlessPaths.stop(company, accounting.get(), cutOff)
                        .map(stop -> WalkChoice.best(book(company), premiums(company), question, stop));
    }

    private Book book(CompanyModel company) {
        return books.get(company, () -> new Book(company, laws));
    }

    private CompanyAccounting.Premiums premiums(CompanyModel company) {
        return accounting.get().premiums(company, Control.NONE);
    }
}
