package org.solvent.company.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.model.Fact;
import org.solvent.api.solver.Control;
import org.solvent.company.programme.Accountant;
import org.solvent.company.programme.ExpectedYear;

/** What {@code describe} says of a company: each line, each treaty, and the year's expected result. */
final class CompanyFacts {
    private static final String COMPANY = "company";

    private final List<Fact> facts = new ArrayList<>();

    private CompanyFacts() {}

    static List<Fact> of(CompanyModel company, Accountant accounting, Supplier<Engine> engine) {
        CompanyFacts description = new CompanyFacts();
        company.lines().forEach(line -> description.line(company, line));
        for (Events events : company.jointEvents()) {
            String subject = "events on " + String.join(", ", events.lines());
            description.add(subject, "frequency", events.frequency());
            description.add(subject, "rows", events.claims().points().size());
        }
        try {
            CompanyAccounting.Premiums premiums = accounting.premiums(company, Control.NONE);
            ExpectedYear year = ExpectedYear.of(company, engine.get());
            company.treaties().forEach(treaty -> description.treaty(treaty, premiums, year));
            description.totals(company, premiums, year);
        } catch (NoSolverException unpriced) {
            description.add(COMPANY, "expected profit", "not known: " + unpriced.getMessage());
            return description.facts;
        }
        description.add(
                COMPANY,
                "one Poisson stream of net claims",
                accounting.whyIrreducible(company).map(why -> "no: " + why).orElse("yes"));
        return description.facts;
    }

    private void add(String subject, String quantity, Object value) {
        facts.add(new Fact(subject, quantity, value));
    }

    private void line(CompanyModel company, Line line) {
        String name = line.name();
        line.claims().ifPresent(claims -> {
            add(name, "law", claims.definition().getOrDefault("law", ""));
            add(name, "mean claim", claims.mean());
            add(name, "99.5% claim", claims.quantile(0.995));
            add(name, "frequency", line.frequency());
        });
        double premium = company.premium(line);
        add(name, "expected claims", company.expectedClaims(line));
        add(name, "premium", premium);
        if (premium > 0) {
            add(name, "expected combined ratio", company.expectedClaims(line) / premium + line.expenses());
        }
    }

    private void treaty(ReinsuranceTreaty treaty, CompanyAccounting.Premiums premiums, ExpectedYear year) {
        add(treaty.name(), "covers", treaty.lines().isEmpty() ? "all lines" : String.join(", ", treaty.lines()));
        add(
                treaty.name(),
                treaty.commission() > 0 ? "premium less commission" : "up-front premium",
                premiums.paidFor(treaty));
        add(treaty.name(), "expected recoveries", year.mean(treaty.name()).value());
        for (Layer layer : treaty.layers()) {
            if (treaty.layers().size() > 1) {
                add(layer.name(), "up-front premium", premiums.paidFor(layer));
            }
            if (Double.isFinite(layer.limit()) && layer.share() > 0) {
                add(layer.name(), "rate on line", premiums.paidFor(layer) / (layer.share() * layer.limit()));
            }
        }
    }

    private void totals(CompanyModel company, CompanyAccounting.Premiums premiums, ExpectedYear year) {
        double outgo = year.mean(LossRequest.OUTGO).value();
        add(
                COMPANY,
                "gross premium",
                company.lines().stream().mapToDouble(company::premium).sum());
        add(COMPANY, "premium after expenses and reinsurance", premiums.netIncome());
        add(COMPANY, "expected net claims and reinstatement premiums", outgo);
        add(COMPANY, "expected profit", premiums.netIncome() - outgo);
        if (company.interest() > 0) {
            add(COMPANY, "interest", company.interest());
        }
        if (company.volatility() > 0) {
            add(COMPANY, "volatility", company.volatility());
        }
        company.dividendBarrier().ifPresent(barrier -> add(COMPANY, "dividend barrier", barrier));
    }
}
