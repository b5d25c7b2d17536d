package org.solvent.commands.company;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.ReportSection;
import org.solvent.api.command.Row;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ProgrammeAnalysis;
import org.solvent.api.company.ProgrammeAnalysis.Outcome;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Run;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** What every report on a company shows: gross beside net, the towers, and what each treaty costs and saves. */
@Component
@Named("company")
public final class CompanySection implements ReportSection {
    private static final double USUAL_TARGET = 0.005;
    /** The return periods at which the curves of gross and net are drawn rise by this factor, from 2 years. */
    private static final double PERIOD_STEP = 1.5;

    private static final int PERIODS = 17;
    /** The relative error that a chart cannot show. */
    private static final double DRAWN = 1e-3;

    private final Engine engine;
    private final ProgrammeAnalysis analysis;
    private final CompanyAccounting accounting;

    @Activate
    public CompanySection(
            @Reference Engine engine, @Reference ProgrammeAnalysis analysis, @Reference CompanyAccounting accounting) {
        this.engine = engine;
        this.analysis = analysis;
        this.accounting = accounting;
    }

    @Override
    public void addTo(Page page, Question asked, Invocation call) {
        double[] horizons = asked.horizons();
        // Rows of one page have one basis: the report's own event, at its first horizon that is not zero.
        double horizon = horizons[horizons[0] == 0 && horizons.length > 1 ? 1 : 0];
        CompanyModel company = (CompanyModel) asked.model();
        List<ReinsuranceTreaty> bought = company.treaties().stream()
                .filter(treaty -> !ProgrammeWords.terms(treaty).isEmpty()
                        || treaty.layers().stream()
                                .anyMatch(layer -> layer.premium().orElse(0) > 0))
                .toList();
        Question question = asked.withModel(company.toBuilder().treaties(bought).build())
                .at(new double[1], new double[] {horizon})
                .withEvents(asked.events().subList(0, 1))
                .withDiscount(0);
        try {
            new Review(question, call.find(RuinOptions.TARGET).orElse(USUAL_TARGET), call.run()).addTo(page);
        } catch (NoSolverException | BadInputException beyond) {
            call.output().note("the report leaves out part of the programme's review: " + beyond.getMessage());
        }
    }

    /** One company's figures, on one basis. */
    private final class Review {
        private final Question question;
        private final double target;
        private final Run run;
        private final CompanyModel company;
        private final CompanyAccounting.Premiums premiums;
        private final List<LossFigure> year;

        Review(Question question, double target, Run run) {
            this.question = question;
            this.target = target;
            this.run = run;
            company = (CompanyModel) question.model();
            premiums = accounting.premiums(company, run.control());
            Stream<String> covers = company.treaties().stream()
                    .flatMap(treaty -> Stream.concat(
                            Stream.of(treaty.name()), treaty.layers().stream().map(Layer::name)));
            year = loss(
                    LossRequest.atLevels(1 - target)
                            .withSubjects(Stream.concat(Stream.of(LossRequest.GROSS, LossRequest.NET), covers)
                                    .toArray(String[]::new)),
                    ProgrammeWords.SHOWN);
        }

        private List<LossFigure> loss(LossRequest request, double tolerance) {
            return engine.measure(
                            request,
                            LossRequest.question(company).withOptions(Options.NONE.with(Options.TOLERANCE, tolerance)),
                            Run.DEFAULT.withControl(run.control()))
                    .rows();
        }

        private LossFigure figure(String subject, String statistic) {
            return year.stream()
                    .filter(row ->
                            row.subject().equals(subject) && row.statistic().equals(statistic))
                    .findFirst()
                    .orElseThrow();
        }

        private String money(String subject, String statistic) {
            LossFigure figure = figure(subject, statistic);
            return ProgrammeWords.money(figure.value(), figure.error());
        }

        void addTo(Page page) {
            if (company.treaties().isEmpty()) {
                page.charts("The year's claims", List.of(curves()));
                return;
            }
            CompanyModel bare = company.toBuilder().treaties(List.of()).build();
            Outcome net = analysis.outcome(question, target, run);
            Outcome gross = analysis.outcome(question.withModel(bare), target, run);
            page.heading("Gross beside net")
                    .paragraph("Net is under " + ProgrammeWords.programme(company) + ". The capital holds "
                            + ProgrammeWords.basis(question, target)
                            + ". The other figures are for one year, before interest.")
                    .table(grossBesideNet(bare, gross, net))
                    .charts(
                            "The year's claims and the towers",
                            Stream.concat(
                                            Stream.of(curves()),
                                            company.treaties().stream().map(TowerChart::of))
                                    .toList());
            List<Row> layers = layers();
            if (!layers.isEmpty()) {
                page.table(layers);
            }
            List<Row> effects = analysis.effects(question, target, run).stream()
                    .map(effect -> effect(effect, net))
                    .toList();
            page.heading("What each treaty costs and saves")
                    .paragraph("Each row leaves that treaty out and keeps the others, so the rows need not add up to"
                            + " the gap between gross and net. The cost is the expected profit given up each year. A"
                            + " treaty pays for itself if its cost per capital saved is below your cost of capital.")
                    .table(effects);
        }

        private List<Row> grossBesideNet(CompanyModel bare, Outcome gross, Outcome net) {
            String level = ProgrammeWords.level(1 - target);
            List<Row> rows = new ArrayList<>();
            rows.add(pair(
                    "premium after expenses and reinsurance",
                    ProgrammeWords.money(
                            accounting.premiums(bare, run.control()).netIncome(), 0),
                    ProgrammeWords.money(premiums.netIncome(), premiums.error())));
            rows.add(pair("expected claims", LossFigure.MEAN));
            rows.add(pair("standard deviation of claims", LossFigure.SD));
            rows.add(pair(level + " VaR of claims", LossFigure.VAR));
            rows.add(pair(level + " TVaR of claims", LossFigure.TVAR));
            rows.add(pair(
                    "expected profit, after reinstatement premiums",
                    ProgrammeWords.money(gross.expectedProfit(), gross.profitError()),
                    ProgrammeWords.money(net.expectedProfit(), net.profitError())));
            RequiredCapital before = ProgrammeWords.capital(gross);
            RequiredCapital after = ProgrammeWords.capital(net);
            rows.add(pair(
                    "capital",
                    ProgrammeWords.money(before.capital(), before.error()),
                    ProgrammeWords.money(after.capital(), after.error())));
            return rows;
        }

        private Row pair(String name, String statistic) {
            return pair(name, money(LossRequest.GROSS, statistic), money(LossRequest.NET, statistic));
        }

        private static Row pair(String name, String gross, String net) {
            return Row.of("figure", name, "gross", gross, "net", net);
        }

        private Chart curves() {
            List<LossFigure> figures = loss(
                    LossRequest.atLevels(IntStream.range(0, PERIODS)
                                    .mapToDouble(k -> 1 - 1 / (2 * Math.pow(PERIOD_STEP, k)))
                                    .toArray())
                            .withSubjects(LossRequest.GROSS, LossRequest.NET),
                    DRAWN);
            return Chart.of("The year's claims, by how seldom they are exceeded", "once in so many years", "claims")
                    .log(true, false)
                    .with("gross", Chart.Style.LINE, 1, byPeriod(figures, LossRequest.GROSS))
                    .with("net", Chart.Style.LINE, 0, byPeriod(figures, LossRequest.NET));
        }

        private static Stream<double[]> byPeriod(List<LossFigure> figures, String subject) {
            return figures.stream()
                    .filter(row ->
                            row.subject().equals(subject) && row.statistic().equals(LossFigure.VAR))
                    .map(row -> new double[] {1 / (1 - row.level().orElseThrow()), row.value()});
        }

        private List<Row> layers() {
            return company.treaties().stream()
                    .flatMap(treaty -> treaty.layers().stream())
                    .filter(layer -> layer.share() > 0)
                    .map(layer -> Row.of("layer", layer.name(), "cover", ProgrammeWords.cover(layer))
                            .with("premium", money(layer.name(), LossFigure.PREMIUM))
                            .with("purePremium", money(layer.name(), LossFigure.PURE_PREMIUM))
                            .with("chanceHit", chance(layer, LossFigure.HIT_PROBABILITY))
                            .with("chanceUsedUp", chance(layer, LossFigure.EXHAUSTION_PROBABILITY)))
                    .toList();
        }

        private String chance(Layer layer, String statistic) {
            LossFigure figure = figure(layer.name(), statistic);
            return figure.value() < figure.error()
                    ? "<" + ProgrammeWords.percent(figure.value() + figure.error())
                    : ProgrammeWords.percent(figure.value());
        }

        private Row effect(ProgrammeAnalysis.TreatyEffect effect, Outcome net) {
            ReinsuranceTreaty treaty = effect.treaty();
            RequiredCapital without = ProgrammeWords.capital(effect.without());
            RequiredCapital with = ProgrammeWords.capital(net);
            double cost = effect.without().expectedProfit() - net.expectedProfit();
            double saved = without.capital() - with.capital();
            double doubt = without.error() + with.error();
            return Row.of("treaty", treaty.name())
                    .with("terms", ProgrammeWords.terms(treaty))
                    .with("paidUpFront", ProgrammeWords.money(premiums.paidFor(treaty), premiums.error()))
                    .with("expectedRecoveries", money(treaty.name(), LossFigure.MEAN))
                    .with("cost", ProgrammeWords.money(cost, effect.without().profitError() + net.profitError()))
                    .with("capitalSaved", ProgrammeWords.money(saved, doubt), "error", doubt)
                    .with("costPerCapitalSaved", saved > doubt ? ProgrammeWords.percent(cost / saved) : "");
        }
    }
}
