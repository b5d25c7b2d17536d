package org.solvent.company.model;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.Named;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.engine.Engine;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.company.Lookup;
import org.solvent.company.programme.Accountant;

/** {@code model: company}. */
@Component(
        reference = {
            @Reference(name = Lookup.ACCOUNTING, service = Accountant.class),
            @Reference(
                    name = CompanyKind.CLAIMS,
                    service = ClaimsReader.class,
                    cardinality = ReferenceCardinality.OPTIONAL,
                    policy = ReferencePolicy.DYNAMIC),
            @Reference(
                    name = Lookup.ENGINE,
                    service = Engine.class,
                    cardinality = ReferenceCardinality.OPTIONAL,
                    policy = ReferencePolicy.DYNAMIC)
        })
@Named("company")
public final class CompanyKind implements ModelKind {
    static final String CLAIMS = "claims";

    private final LineReader lines;
    private final Supplier<Accountant> accounting;
    private final Supplier<Engine> engine;

    @Activate
    public CompanyKind(ComponentContext context, @Reference Laws laws) {
        lines = new LineReader(
                new ClaimsFiles(Lookup.of(context, CLAIMS, "no bundle reads claims files; give `claims`"), laws));
        accounting = Lookup.accounting(context);
        engine = Lookup.engine(context);
    }

    @Override
    public Model build(Parameters p) {
        p.allow("lines", "events", "shared-frequency-cv", "reinsurance", "interest", "volatility", "dividends");
        Parameters all = p.section("lines");
        List<String> names = all.keys();
        if (names.size() > CompanyModel.MAX_LINES) {
            throw p.problem(
                    "lines",
                    "there are " + names.size() + " lines, and the limit is " + CompanyModel.MAX_LINES
                            + "; merge small ones");
        }
        CompanyModel.Builder company = CompanyModel.builder(names.stream()
                        .map(name -> lines.line(name, all.section(name)))
                        .toList())
                .jointEvents(entries(p, "events").stream()
                        .map(section -> lines.events(section, names))
                        .toList())
                .treaties(entries(p, "reinsurance").stream()
                        .map(TreatyReader::read)
                        .toList());
        Keys keys = new Keys(p);
        keys.ifGiven("shared-frequency-cv", company::sharedFrequencyCv);
        keys.ifGiven("interest", company::interest);
        keys.ifGiven("volatility", company::volatility);
        if (p.has("dividends")) {
            Parameters dividends = p.section("dividends");
            dividends.allow("barrier");
            double barrier = dividends.number("barrier");
            new Keys(dividends).at("barrier", () -> company.dividendBarrier(barrier));
        }
        return company.build();
    }

    /** A list of sections, of which a single one may stand without brackets. */
    private static List<Parameters> entries(Parameters p, String key) {
        if (!p.has(key) || p.hasEmptyList(key)) {
            return List.of();
        }
        return p.hasSection(key) ? List.of(p.section(key)) : p.sections(key);
    }

    @Override
    public List<Fact> describe(Model model) {
        return CompanyFacts.of((CompanyModel) model, accounting.get(), engine);
    }
}
