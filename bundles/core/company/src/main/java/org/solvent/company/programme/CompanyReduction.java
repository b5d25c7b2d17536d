package org.solvent.company.programme;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Question;
import org.solvent.company.Lookup;

/**
 * Reduces lines, events and programme to one Poisson stream of net claims. That is a renewal model, unless the company
 * has dynamics: it then stays a company, of one line, so that no solver of the release can ignore them.
 */
@Component(reference = @Reference(name = Lookup.ACCOUNTING, service = Accountant.class))
public final class CompanyReduction implements Rewrite {
    private final Supplier<Accountant> accounting;

    @Activate
    public CompanyReduction(ComponentContext context) {
        this(Lookup.accounting(context));
    }

    public CompanyReduction(Supplier<Accountant> accounting) {
        this.accounting = accounting;
    }

    @Override
    public Optional<Rewritten> apply(Question question) {
        if (!(question.model() instanceof CompanyModel company)
                || !question.events().equals(company.events())
                || (company.hasDynamics() && isPlain(company))
                || accounting.get().whyIrreducible(company).isPresent()) {
            return Optional.empty();
        }
        RenewalModel net = accounting.get().reduce(company);
        return Optional.of(Rewritten.of(
                company.hasDynamics() ? withDynamics(net, company) : net,
                Aspect.RUIN,
                Aspect.CAPITAL_PATH,
                Aspect.CLAIM_COUNT));
    }

    private static boolean isPlain(CompanyModel company) {
        return company.lines().size() == 1
                && company.jointEvents().isEmpty()
                && company.treaties().isEmpty();
    }

    private static CompanyModel withDynamics(RenewalModel net, CompanyModel company) {
        Line line = Line.builder("all lines")
                .claims(net.claims(), company.frequency())
                .premium(net.premium())
                .build();
        return CompanyModel.builder(List.of(line))
                .interest(company.interest())
                .volatility(company.volatility())
                .dividendBarrier(company.dividendBarrier().orElse(Double.POSITIVE_INFINITY))
                .build();
    }
}
