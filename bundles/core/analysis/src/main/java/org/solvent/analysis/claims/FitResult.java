package org.solvent.analysis.claims;

import java.util.List;
import java.util.Optional;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.claims.Timing;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.TrendModel;

record FitResult(
        List<FittedLaw> laws,
        Optional<TrendModel.Intensity> intensity,
        Optional<Timing> timing,
        Optional<ModelDocument.Built> model,
        List<String> notes)
        implements FittedClaims {}
