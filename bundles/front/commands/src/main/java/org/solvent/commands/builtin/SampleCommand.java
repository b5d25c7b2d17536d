package org.solvent.commands.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.model.RenewalModel;
import org.solvent.commands.output.Cells;

/** {@code sample}. */
@Component
@Named("sample")
@CommandInfo(summary = "Simulate a claims file from a renewal model.", order = 140)
public final class SampleCommand implements Command {
    private static final Option<Double> YEARS = Option.number(
                    "years", "N", "How long to run; the model's unit of time is a year.")
            .orElse("10");
    private static final Option<LocalDate> FROM =
            Option.date("from", "The first day.").orElse("2000-01-01");
    private static final Option<Long> SEED =
            Option.whole("seed", "S", "The seed of the random numbers.").orElse("1");

    /** As many as a claims file may have. */
    private static final int MOST_CLAIMS = 2_000_000;

    /** Keeps the dates to years of four digits. */
    private static final int MOST_YEARS = 5000;

    private static final double DAYS_IN_YEAR = 365.25;

    /** Amounts look like money, and are still far finer than any fit can tell. */
    private static final MathContext DIGITS = new MathContext(6);

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent sample examples/renewal.yaml --years 30 --format csv")
                .with(YEARS, FROM, SEED);
    }

    @Override
    public void run(Invocation call) {
        if (!(call.model().model() instanceof RenewalModel renewal)) {
            throw new BadInputException(call.modelName() + ": only a renewal model can be sampled; give one");
        }
        double years = call.get(YEARS);
        if (!(years > 0 && years <= MOST_YEARS && years * renewal.frequency() <= MOST_CLAIMS)) {
            throw new BadInputException("--years is " + Cells.exact(years) + "; give up to " + MOST_YEARS
                    + " years, with at most " + MOST_CLAIMS + " claims in them");
        }
        LocalDate from = call.get(FROM);
        SplittableRandom random = new SplittableRandom(call.get(SEED));
        DoubleSupplier waits = renewal.waits().sampler(random);
        DoubleSupplier claims = renewal.claims().sampler(random);
        for (double time = waits.getAsDouble(); time < years; time += waits.getAsDouble()) {
            call.run().control().checkpoint();
            call.run().control().progress(time / years);
            double amount = Math.min(Double.MAX_VALUE / 2, claims.getAsDouble());
            call.output()
                    .row(Row.of(
                            "date",
                            from.plusDays((long) (time * DAYS_IN_YEAR)).toString(),
                            "amount",
                            new BigDecimal(amount, DIGITS).doubleValue(),
                            "origin",
                            "simulated"));
        }
    }
}
