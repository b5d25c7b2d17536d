package org.solvent.commands.verbs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.solvent.api.BadInputException;
import org.solvent.api.model.RenewalModel;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent sample examples/renewal.yaml --years 30 --format csv")
final class SampleVerb extends Verb {
    private static final int MOST_CLAIMS = 2_000_000;
    private static final MathContext DIGITS = new MathContext(6);

    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--years",
            paramLabel = "N",
            description = "How long to run; the model's unit of time is a year (default: 10).")
    double years = 10;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "The first day (default: 2000-01-01).")
    LocalDate from = LocalDate.of(2000, 1, 1);

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers (default: 1).")
    long seed = 1;

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        if (!(model.build(context).model() instanceof RenewalModel renewal)) {
            throw new BadInputException(model.file + ": only a renewal model can be sampled; give one");
        }
        if (!(years > 0 && years <= 5000 && years * renewal.frequency() <= MOST_CLAIMS)) {
            throw new BadInputException(
                    "--years is " + years + "; give up to 5000 years, with at most " + MOST_CLAIMS + " claims in them");
        }
        SplittableRandom random = new SplittableRandom(seed);
        DoubleSupplier waits = renewal.waits().sampler(random);
        DoubleSupplier claims = renewal.claims().sampler(random);
        for (double time = waits.getAsDouble(); time < years; time += waits.getAsDouble()) {
            context.control().checkpoint();
            double amount = Math.min(Double.MAX_VALUE / 2, claims.getAsDouble());
            context.report()
                    .add(Report.row(
                            "date", from.plusDays((long) (time * 365.25)).toString(),
                            "amount", new BigDecimal(amount, DIGITS).doubleValue(),
                            "origin", "simulated"));
        }
    }
}
