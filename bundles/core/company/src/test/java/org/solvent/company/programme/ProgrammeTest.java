package org.solvent.company.programme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.company.Companies.ACCOUNTANT;
import static org.solvent.company.Companies.LAWS;
import static org.solvent.company.Companies.PHASE_TYPES;
import static org.solvent.company.Companies.layer;
import static org.solvent.company.Companies.line;
import static org.solvent.company.Companies.oneLine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

class ProgrammeTest {
    private static final Law CLAIMS = PHASE_TYPES.exponential(1);

    private static CompanyModel twoLines(ReinsuranceTreaty... treaties) {
        return CompanyModel.builder(List.of(
                        line("fire", CLAIMS, 100, 300).expenses(0.2).build(),
                        line("motor", PHASE_TYPES.erlang(2, 1), 25, 100).build()))
                .treaties(List.of(treaties))
                .build();
    }

    private static Ledger ledger(ReinsuranceTreaty... treaties) {
        return new Ledger(twoLines(treaties), layer -> layer.premium().orElseThrow());
    }

    private static ReinsuranceTreaty tower(Layer.Builder layer) {
        return ReinsuranceTreaty.excessOfLoss("tower", List.of(layer.build()));
    }

    @Test
    void aLayerPaysAfterItsDeductibleUntilItsReinstatementsRunOut() {
        Ledger ledger = ledger(
                tower(layer("one", 20, 10, 8).aggregateDeductible(10).share(0.5).reinstatements(List.of(0.5))));
        assertThat(ledger.claim(0, 15)).isEqualTo(15);
        assertThat(ledger.claim(0, 45)).isEqualTo(45 - 7.5 + 8 * 0.5 * 15 / 20);
        assertThat(ledger.claim(1, 30)).isEqualTo(30 - 10 + 8 * 0.5 * 5 / 20);
        assertThat(ledger.claim(0, 30)).isEqualTo(30 - 2.5);
        assertThat(ledger.claim(0, 30)).isEqualTo(30);
        ledger.newYear();
        assertThat(ledger.claim(0, 30)).isEqualTo(30 - 5 + 8 * 0.5 * 10 / 20);
    }

    @Test
    void anEventIsOneLossAndEachTreatySeesWhatIsLeft() {
        Ledger ledger = ledger(
                tower(layer("one", 100, 20, 0)),
                ReinsuranceTreaty.quotaShare("quota", 0.4, 0).onLines(List.of("motor")),
                ReinsuranceTreaty.stopLoss(
                        "stop", List.of(layer("stop", 5, 20, 0).build())));
        // The tower leaves 15 and 5, and the quota share 15 and 2.
        assertThat(ledger.event(new int[] {0, 1}, new double[] {30, 10})).isCloseTo(17, within(1e-12));
        assertThat(ledger.claim(0, 4)).isCloseTo(3, within(1e-12));
        assertThat(ledger.claim(0, 10)).isCloseTo(6, within(1e-12));
    }

    @Test
    void aQuotaShareTakesItsShareOfThePremiumsLeftOnItsLines() {
        ReinsuranceTreaty quota =
                ReinsuranceTreaty.quotaShare("quota", 0.7, 0.25).onLines(List.of("fire"));
        CompanyAccounting.Premiums premiums =
                ACCOUNTANT.premiums(twoLines(tower(layer("one", 20, 10, 40)), quota), Control.NONE);
        assertThat(premiums.paidFor(quota)).isCloseTo(0.3 * (300 - 30) * 0.75, within(1e-12));
        assertThat(premiums.netIncome()).isCloseTo(240 + 100 - 40 - 60.75, within(1e-12));
    }

    @Test
    void theNetLawIsWhatTheLedgerKeepsUnderAnyProgramme() {
        SplittableRandom random = new SplittableRandom(5);
        Law gross = LAWS.lognormal(1, 1.5);
        for (int trial = 0; trial < 100; trial++) {
            List<ReinsuranceTreaty> treaties = new ArrayList<>();
            for (int k = random.nextInt(1, 5); k > 0; k--) {
                double retention = random.nextDouble(0.5, 10);
                double limit = random.nextDouble(0.5, 10);
                Layer top = layer(
                                "b" + k,
                                random.nextBoolean() ? 30 : Double.POSITIVE_INFINITY,
                                retention + limit + random.nextInt(2),
                                0)
                        .share(Math.min(1, random.nextDouble(1.5)))
                        .build();
                treaties.add(
                        random.nextInt(3) == 0
                                ? ReinsuranceTreaty.quotaShare("t" + k, random.nextDouble(0.2, 1), 0)
                                : ReinsuranceTreaty.excessOfLoss(
                                        "t" + k,
                                        List.of(
                                                top,
                                                layer("a" + k, limit, retention, 0)
                                                        .build())));
            }
            CompanyModel company = oneLine(gross, 3, 10).treaties(treaties).build();
            Law net = ACCOUNTANT.reduce(company).claims();
            Ledger ledger = new Ledger(company, layer -> 0);
            int points = 2000;
            double limitedMean = 0;
            for (int k = 0; k < points; k++) {
                double level = (k + 0.5) / points;
                double kept = ledger.claim(0, gross.quantile(level));
                limitedMean += Math.min(kept, 5) / points;
                if (k % 50 == 49) {
                    assertThat(net.cdf(kept + 1e-9)).isGreaterThanOrEqualTo(level - 1e-12);
                    assertThat(net.survival(kept - 1e-9)).isGreaterThanOrEqualTo(1 - level - 1e-12);
                }
            }
            assertThat(net.limitedMean(5)).isCloseTo(limitedMean, within(5.0 / points));
        }
    }

    @Test
    void aLoadingIsOnWhatTheLayerIsExpectedToPayOfWhatItSees() {
        Layer layer = Layer.builder("one", 1).limit(2).share(0.8).loading(0.25).build();
        Events events =
                Events.of(3, List.of("fire", "motor"), new JointLoss.Table(List.of(List.of(5.0, 9.0)), List.of(1.0)));
        CompanyModel company = twoLines(
                        ReinsuranceTreaty.quotaShare("quota", 0.5, 0),
                        ReinsuranceTreaty.excessOfLoss("tower", List.of(layer)).onLines(List.of("fire")))
                .toBuilder()
                .jointEvents(List.of(events))
                .build();
        double pure = 0.8 * (100 * 0.5 * (Math.exp(-2) - Math.exp(-6)) + 3 * 1.5);
        assertThat(ACCOUNTANT.premiums(company, Control.NONE).paidFor(layer)).isCloseTo(1.25 * pure, within(1e-12));
        assertThat(ACCOUNTANT.whyIrreducible(company)).isEmpty();
    }

    private static List<Model> rewritten(CompanyModel company, String event) {
        Question question =
                Question.of(company, new double[] {1}, new double[] {1}).withEvents(List.of(event));
        return new CompanyReduction(() -> ACCOUNTANT)
                .apply(question).stream().map(Rewritten::model).toList();
    }

    @Test
    void phaseTypeLinesUnderAQuotaShareStayPhaseType() {
        RenewalModel net = (RenewalModel) rewritten(twoLines(ReinsuranceTreaty.quotaShare("quota", 0.5, 0)), "ruin")
                .get(0);
        assertThat(net.claims().phaseType()).isPresent();
        assertThat(net.expectedProfit().orElseThrow()).isCloseTo(340 - 200 - 0.5 * 150, within(1e-10));
    }

    @Test
    void nothingThatARenewalModelWouldIgnoreIsReducedToOne() {
        CompanyModel plain = twoLines();
        assertThat(rewritten(plain, CompanyModel.YEAR_END_RUIN)).isEmpty();
        for (CompanyModel.Builder richer : List.of(
                plain.toBuilder().interest(1e-9),
                plain.toBuilder().volatility(1e-9),
                plain.toBuilder().dividendBarrier(1e9),
                plain.toBuilder().sharedFrequencyCv(1e-9),
                plain.toBuilder().treaties(List.of(tower(layer("one", 5, 5, 1).reinstatements(List.of())))),
                plain.toBuilder().treaties(List.of(tower(layer("one", 5, 5, 1).aggregateDeductible(1)))))) {
            CompanyModel company = richer.build();
            assertThat(rewritten(company, "ruin"))
                    .hasSize(company.hasDynamics() ? 1 : 0)
                    .allMatch(model -> model instanceof CompanyModel reduced && reduced.hasDynamics());
        }
    }
}
