package com.example.embedding;

import java.nio.file.Path;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.ClaimsAnalysis;
import org.solvent.api.claims.ClaimsReader;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.solver.Control;
import org.solvent.launcher.Solvent;

/** From a claims file to a capital. Its arguments are the installation's folder and the file. */
public final class Recommend {
    private Recommend() {}

    public static void main(String[] arguments) {
        try (Solvent solvent = Solvent.at(Path.of(arguments[0])).start()) {
            var claims = solvent.service(ClaimsReader.class).read(ClaimsRequest.of(Path.of(arguments[1])));
            var result =
                    solvent.service(ClaimsAnalysis.class).assess(claims, AssessRequest.atLoading(0.1), Control.NONE);
            System.out.println(result.recommendations().get(0).capital());
        }
    }
}
