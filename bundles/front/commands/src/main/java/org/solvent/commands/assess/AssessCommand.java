package org.solvent.commands.assess;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.ClaimsAnalysis;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.solver.Options;
import org.solvent.commands.shared.ClaimsInput;
import org.solvent.commands.shared.RuinOptions;

/** {@code assess}. */
@Component
@Named("assess")
@CommandInfo(summary = "From a claims file to a recommended capital, with its range.", order = 10)
public final class AssessCommand implements Command {
    private static final Option<double[]> CAPITAL = Option.numbers(
            "capital",
            "Also show ruin from these capitals: 0,10,30 or FROM:TO:STEP (default: up to the capital needed).");
    private static final Option<double[]> HORIZON =
            Option.numbers("horizon", "Horizons in years, or inf.").orElse("1,5,inf");
    private static final Option<Double> MAX_CLAIM =
            Option.number("max-claim", "X", "The most that one claim can cost the company, for the recommendation.");
    private static final Option<Long> BOOTSTRAP =
            Option.whole("bootstrap", "N", "Add 90% bands from N resamples of the claims.");

    private final ClaimsReader reader;
    private final ClaimsAnalysis analysis;
    private final Engine engine;

    @Activate
    public AssessCommand(@Reference ClaimsReader reader, @Reference ClaimsAnalysis analysis, @Reference Engine engine) {
        this.reader = reader;
        this.analysis = analysis;
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("solvent assess examples/simulated-claims.csv --loading 0.1")
                .withArgument(ClaimsInput.FILE)
                .with(FitOptions.OF_BUSINESS)
                .with(HORIZON, RuinOptions.TARGET, MAX_CLAIM, CAPITAL, BOOTSTRAP)
                .with(ClaimsInput.OPTIONS)
                .with(FitOptions.OF_LAWS)
                .with(Syntax.Trait.REPORTS, Syntax.Trait.SOLVES)
                .withTables(AssessTables.NAMES.toArray(String[]::new));
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        AssessRequest usual = AssessRequest.of(FitOptions.request(call))
                .withHorizons(call.get(HORIZON))
                .withTarget(call.get(RuinOptions.TARGET));
        AssessRequest request = call.find(MAX_CLAIM).map(usual::withMaxClaim).orElse(usual);
        Claims claims = reader.read(ClaimsInput.request(call));
        claims.notes().forEach(output::note);
        long started = System.nanoTime();
        Assessment assessment = analysis.assess(claims, request, call.run().control());
        output.addSeconds((System.nanoTime() - started) / 1e9);
        assessment.notes().forEach(output::note);

        // Whoever names capitals, resamples or a way of solving wants to see what they give.
        boolean showsTables = call.has(CAPITAL)
                || call.has(BOOTSTRAP)
                || call.has(FitOptions.P_VALUES)
                || call.run().solver().isPresent()
                || !call.solverOptions().asMap().isEmpty();
        Optional<RuinTables> plain = showsTables || call.wantsReport() || !output.isScreenOnly()
                ? Optional.of(assessment.solve(
                        call.find(CAPITAL).orElse(new double[0]),
                        call.find(BOOTSTRAP).orElse(0L),
                        seeded(call),
                        call.run()))
                : Optional.empty();
        if (plain.isPresent() || call.has(FitOptions.FAMILY) || call.has(FitOptions.SAVE)) {
            assessment.fitted().notes().forEach(output::note);
        }
        if (call.has(FitOptions.SAVE) && !call.has(FitOptions.FAMILY)) {
            output.note(
                    "the saved law is the mixed Erlang fit, which usually asks for less than the recommendation; --family best saves the leading candidate");
        }
        AssessScreen screen = new AssessScreen(claims, request, assessment);
        screen.show(output);
        plain.filter(tables -> showsTables)
                .ifPresentOrElse(tables -> screen.showPlain(tables, output), () -> screen.showHint(output));
        output.field("data", FitRows.data(claims, assessment.fitted()));
        output.field("fit", FitRows.withLaw(assessment.fitted().laws().get(0)));
        plain.ifPresent(tables -> AssessTables.record(claims, assessment, tables, output));
        FitOptions.keep(assessment.fitted().model().orElseThrow(), call);
        call.report(page -> new AssessReport(engine, call, claims, assessment, plain.orElseThrow()).fill(page, screen));
    }

    /** Here {@code --seed} is the fit's own option, so a named simulator is handed it. */
    private static Options seeded(Invocation call) {
        return call.run().solver().filter("simulation"::equals).isPresent()
                ? call.solverOptions().with("seed", call.get(FitOptions.SEED))
                : call.solverOptions();
    }
}
