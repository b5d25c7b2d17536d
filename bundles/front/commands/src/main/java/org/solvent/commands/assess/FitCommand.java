package org.solvent.commands.assess;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ClaimsAnalysis;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Output;
import org.solvent.api.command.Syntax;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.ClaimsInput;

/** {@code fit}. */
@Component
@Named("fit")
@CommandInfo(summary = "Fit laws to a claims file, best BIC first.", order = 20)
public final class FitCommand implements Command {
    private final ClaimsReader reader;
    private final ClaimsAnalysis analysis;

    @Activate
    public FitCommand(@Reference ClaimsReader reader, @Reference ClaimsAnalysis analysis) {
        this.reader = reader;
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("solvent fit examples/simulated-claims.csv --family mixed-erlang,lognormal")
                .withArgument(ClaimsInput.FILE)
                .with(ClaimsInput.OPTIONS)
                .with(FitOptions.OF_LAWS)
                .with(FitOptions.OF_BUSINESS);
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        FitRequest request = FitOptions.request(call);
        Claims claims = reader.read(ClaimsInput.request(call));
        claims.notes().forEach(output::note);
        if (call.has(FitOptions.SAVE)
                && request.loading().isEmpty()
                && request.premium().isEmpty()) {
            request = request.withLoading(0);
            output.note("the saved model has a loading of 0; give --loading, or change it there or with --set");
        }
        long started = System.nanoTime();
        FittedClaims fitted = analysis.fit(claims, request, call.run().control());
        output.addSeconds((System.nanoTime() - started) / 1e9);
        fitted.notes().forEach(output::note);
        output.field("data", FitRows.data(claims, fitted));
        output.line(claims.sentence());
        fitted.intensity().ifPresent(intensity -> output.line("Frequency: " + FitRows.frequency(fitted)));
        output.line("");
        output.show(fitted.laws().stream().map(FitRows::figures).toList());
        output.line("");
        for (FittedClaims.FittedLaw fit : fitted.laws()) {
            output.row(FitRows.withLaw(fit));
            output.line(fit.family() + ": " + Cells.brief(fit.law().definition()));
        }
        fitted.model().ifPresent(model -> FitOptions.keep(model, call));
    }
}
