package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Report;
import org.solvent.fitting.quality.FitQuality;
import org.solvent.io.Words;
import picocli.CommandLine.Option;

/** The options of a fit, and the fitting itself. */
final class Fitting {
    @Option(names = "--family", paramLabel = "NAME", split = ",", description = "The families of laws to fit.")
    List<String> families = new ArrayList<>();

    @Option(names = "--max-phases", paramLabel = "N", description = "The most phases that a phase-type fit may have.")
    @Nullable
    String maxPhases;

    /** One family's fit. */
    record Fitted(String family, Fit fit, FitQuality quality) {
        Map<String, Object> row() {
            Map<String, Object> row =
                    Report.row("family", family, "law", fit.law().definition());
            row.putAll(Report.row(
                    "logLikelihood", quality.logLikelihood(),
                    "parameters", fit.parameters(),
                    "bic", quality.bic(),
                    "ks", quality.ks(),
                    "kuiper", quality.kuiper(),
                    "cramerVonMises", quality.cramerVonMises(),
                    "andersonDarling", quality.andersonDarling()));
            return row;
        }

        /** The row without its law, which is too wide for a table. */
        Map<String, Object> figures() {
            Map<String, Object> row = row();
            row.remove("law");
            return row;
        }
    }

    /** Fits the families that the user named, or else the given ones. The best BIC comes first. */
    List<Fitted> fit(Context context, ClaimsInput.Data data, Collection<String> otherwise) {
        Options options = maxPhases == null ? Options.NONE : Options.NONE.with(Fitter.MAX_PHASES, maxPhases);
        long started = System.nanoTime();
        List<Fitted> fits = new ArrayList<>();
        for (String family : families.isEmpty() ? otherwise : families) {
            Fitter fitter = fitter(context, family);
            try {
                Fit fit = fitter.fit(data.observations(), options, context.control());
                fits.add(new Fitted(family, fit, FitQuality.of(fit, data.observations())));
            } catch (BadInputException e) {
                throw new BadInputException(data.file().name() + ": " + e.getMessage(), e);
            }
        }
        if (fits.isEmpty()) {
            throw new BadInputException("no fitter is installed; add --feature fitting");
        }
        fits.sort(Comparator.comparingDouble(fitted -> fitted.quality().bic()));
        context.report().addSeconds((System.nanoTime() - started) / 1e9);
        return fits;
    }

    private static Fitter fitter(Context context, String family) {
        Map<String, Fitter> known = context.services().fitters();
        Fitter fitter = known.get(family.toLowerCase(Locale.ROOT));
        if (fitter == null) {
            throw new BadInputException("there is no family " + Words.quoted(family) + "; "
                    + (known.isEmpty() ? "add --feature fitting" : "choose from " + String.join(", ", known.keySet())));
        }
        return fitter;
    }
}
