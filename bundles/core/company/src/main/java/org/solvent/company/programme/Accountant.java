package org.solvent.company.programme;

import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.law.LawCombiner;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.loss.LayerPricer;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.company.Lookup;
import org.solvent.company.Recent;

/** The accounting service, which for this bundle also reduces a company's claims to one stream. */
@Component(
        service = {CompanyAccounting.class, Accountant.class},
        reference =
                @Reference(
                        name = Accountant.PRICER,
                        service = LayerPricer.class,
                        cardinality = ReferenceCardinality.OPTIONAL,
                        policy = ReferencePolicy.DYNAMIC))
public final class Accountant implements CompanyAccounting {
    static final String PRICER = "pricer";

    private final Supplier<LayerPricer> pricer;
    private final PhaseTypes phaseTypes;
    private final NetClaims netClaims;
    private final Recent<CompanyModel, Premiums> premiums = new Recent<>();
    private final Recent<CompanyModel, Law> claims = new Recent<>();

    @Activate
    public Accountant(
            ComponentContext context,
            @Reference Laws laws,
            @Reference PhaseTypes phaseTypes,
            @Reference LawCombiner combiner) {
        this(
                Lookup.of(
                        context,
                        PRICER,
                        "a `loading` under annual terms is priced by the feature aggregate, which is not installed; add"
                                + " --feature aggregate, or give the layer's `premium`"),
                laws,
                phaseTypes,
                combiner);
    }

    public Accountant(Supplier<LayerPricer> pricer, Laws laws, PhaseTypes phaseTypes, LawCombiner combiner) {
        this.pricer = pricer;
        this.phaseTypes = phaseTypes;
        netClaims = new NetClaims(laws, combiner);
    }

    @Override
    public Premiums premiums(CompanyModel company, Control control) {
        return premiums.get(
                company,
                () -> new PremiumFlows(
                        company,
                        () -> withAnnualTerms(company).isEmpty()
                                ? NetClaims.prices(company)
                                : pricer.get().price(company, control)));
    }

    /** Why the net claims are not one Poisson stream against a steady premium, if they are not. */
    public Optional<String> whyIrreducible(CompanyModel company) {
        if (company.sharedFrequencyCv() > 0
                || company.lines().stream().anyMatch(line -> line.frequencyCv() > 0)
                || company.jointEvents().stream().anyMatch(events -> events.frequencyCv() > 0)) {
            return Optional.of("a frequency varies from year to year");
        }
        Optional<ReinsuranceTreaty> annual = withAnnualTerms(company);
        if (annual.isPresent()) {
            return Optional.of("what " + annual.get() + " pays depends on the year's earlier claims");
        }
        if (premiums(company, Control.NONE).netIncome() < 0) {
            return Optional.of("expenses and reinsurance take more than the premiums");
        }
        return claims(company).survival(0) > 0 ? Optional.empty() : Optional.of("no part of any claim is retained");
    }

    private static Optional<ReinsuranceTreaty> withAnnualTerms(CompanyModel company) {
        return company.treaties().stream()
                .filter(treaty -> treaty.layers().stream()
                        .filter(layer -> layer.share() > 0 || layer.premium().orElse(0) > 0)
                        .anyMatch(layer -> layer.hasAnnualTerms() || treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS))
                .findFirst();
    }

    private Law claims(CompanyModel company) {
        return claims.get(company, () -> netClaims.of(company));
    }

    /** The net claims and net income of a company that is reducible, without its dynamics. */
    public RenewalModel reduce(CompanyModel company) {
        return RenewalModel.of(
                claims(company),
                phaseTypes.exponential(company.frequency()),
                premiums(company, Control.NONE).netIncome());
    }
}
