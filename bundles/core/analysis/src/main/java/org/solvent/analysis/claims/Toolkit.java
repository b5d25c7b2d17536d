package org.solvent.analysis.claims;

import java.util.Map;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.fit.Fitter;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.ModelReader;
import org.solvent.io.Words;

/** The services that are registered as an analysis starts. */
record Toolkit(Engine engine, ModelReader models, Laws laws, PhaseTypes phaseTypes, Map<String, Fitter> fitters) {
    Fitter fitter(String family) {
        Fitter fitter = fitters.get(family);
        if (fitter == null) {
            throw new BadInputException("there is no family " + Words.quoted(family) + "; choose from "
                    + String.join(", ", fitters.keySet()) + ", all or best");
        }
        return fitter;
    }
}
