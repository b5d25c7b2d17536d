package org.solvent.company;

import java.util.List;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.company.programme.Accountant;
import org.solvent.distributions.LawCombinerService;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;

/** The services and small companies that the tests share. No loading is under annual terms, so none needs the pricer. */
public final class Companies {
    public static final Laws LAWS = new LawService();
    public static final PhaseTypes PHASE_TYPES = new PhaseTypeService();
    public static final Accountant ACCOUNTANT = new Accountant(
            () -> {
                throw new AssertionError("nothing is to be priced");
            },
            LAWS,
            PHASE_TYPES,
            new LawCombinerService());

    private Companies() {}

    public static Line.Builder line(String name, Law claims, double frequency, double premium) {
        return Line.builder(name).claims(claims, frequency).premium(premium);
    }

    public static CompanyModel.Builder oneLine(Law claims, double frequency, double premium) {
        return CompanyModel.builder(
                List.of(line("fire", claims, frequency, premium).build()));
    }

    public static Layer.Builder layer(String name, double limit, double retention, double premium) {
        Layer.Builder layer = Layer.builder(name, retention).premium(premium);
        return Double.isFinite(limit) ? layer.limit(limit) : layer;
    }
}
