package org.solvent.company.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.solvent.api.Named;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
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
        CompanyModel built = company.build();
        built.treaties().forEach(treaty -> noteFreeCover(built, treaty, p));
        return built;
    }

    /** Observed claims have a largest, and a loading charges nothing for the cover above it. */
    private static void noteFreeCover(CompanyModel company, ReinsuranceTreaty treaty, Parameters p) {
        if (treaty.type() != ReinsuranceTreaty.Type.EXCESS_OF_LOSS) {
            return;
        }
        DoubleStream claims = company.lines().stream()
                .filter(line -> treaty.covers(line.name()))
                .flatMap(line -> line.claims().stream())
                .mapToDouble(law -> law.quantile(1));
        DoubleStream events = company.jointEvents().stream()
                .flatMapToDouble(stream -> stream.claims().points().stream()
                        .mapToDouble(row -> IntStream.range(0, row.size())
                                .filter(k -> treaty.covers(stream.lines().get(k)))
                                .mapToDouble(row::get)
                                .sum()));
        double largest = DoubleStream.concat(claims, events).max().orElse(0);
        for (Layer layer : treaty.layers()) {
            if (layer.loading().isPresent() && layer.share() > 0 && layer.retention() + layer.limit() > largest) {
                p.note(treaty + ", layer `" + layer.name() + "`: no loss in this model exceeds "
                        + new BigDecimal(largest, MathContext.DECIMAL32)
                                .stripTrailingZeros()
                                .toPlainString()
                        + ", so its `loading` prices the cover above that at nothing; give a quoted `premium`, or"
                        + " claims with a fitted tail");
            }
        }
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
