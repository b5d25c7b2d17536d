package org.solvent.commands.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.claims.Timing;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.ClaimsInput;
import org.solvent.commands.shared.ClaimsSummary;
import org.solvent.io.Words;

/** {@code claims}. */
@Component
@Named("claims")
@CommandInfo(summary = "What a claims file was understood to say, before anything is fitted.", order = 25)
public final class ClaimsCommand implements Command {
    private static final Option<Path> SAVE = Option.outputFile("save", "Write the claims as a clean CSV table.");

    private final ClaimsReader reader;

    @Activate
    public ClaimsCommand(@Reference ClaimsReader reader) {
        this.reader = reader;
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("solvent claims examples/simulated-claims.csv")
                .withArgument(ClaimsInput.FILE)
                .with(ClaimsInput.OPTIONS)
                .with(SAVE)
                .withTables("columns", "largest", "rows");
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        long started = System.nanoTime();
        Claims claims = reader.read(ClaimsInput.request(call));
        output.addSeconds((System.nanoTime() - started) / 1e9);
        claims.notes().forEach(output::note);
        Optional<Timing> timing = timing(claims, call);
        ClaimsTables tables = new ClaimsTables(claims, timing);
        output.field("data", ClaimsSummary.of(claims, timing));
        output.line("Claims     " + claims.sentence());
        output.line("Frequency  " + timing.map(ClaimsCommand::sentence).orElse("not known from this file"));
        show(output, "Columns", "columns", tables.columns());
        List<Row> years = tables.byYear();
        output.line("");
        output.line("By year");
        output.show(years);
        show(output, "Largest claims", "largest", tables.largest());
        show(output, "Rows of the file", "rows", tables.account());
        years.forEach(output::row);
        if (call.has(SAVE)) {
            call.write(SAVE, tables.clean());
        }
    }

    /** The rest is still shown when the dates cannot be read, but no table is saved without them. */
    private static Optional<Timing> timing(Claims claims, Invocation call) {
        try {
            claims.timing().ifPresent(timing -> timing.notes().forEach(call.output()::note));
            return claims.timing();
        } catch (BadInputException e) {
            if (call.has(SAVE)) {
                throw e;
            }
            call.output().note(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static String sentence(Timing timing) {
        return Cells.rounded(timing.frequency(), 5) + " a year over " + Cells.rounded(timing.years(), 4) + " years"
                + timing.column()
                        .map(name -> ", from the column " + Words.quoted(name))
                        .orElse("")
                + " (" + timing.from() + " to " + timing.to() + ")";
    }

    private static void show(Output output, String title, String table, List<Row> rows) {
        output.table(table, rows);
        output.line("");
        output.line(title);
        output.show(rows);
    }
}
