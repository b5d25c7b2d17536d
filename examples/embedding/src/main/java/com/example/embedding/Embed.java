package com.example.embedding;

import java.nio.file.Path;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.launcher.Solvent;

/** Solvent inside a Java program. Its arguments are the installation's folder and a model file. */
public final class Embed {
    private Embed() {}

    public static void main(String[] arguments) {
        try (Solvent solvent = Solvent.at(Path.of(arguments[0])).start()) {
            Model model = solvent.service(ModelReader.class)
                    .read(Path.of(arguments[1]))
                    .build()
                    .model();
            Question question = Question.of(model, new double[] {30}, new double[] {5});
            Result<Estimate> result = solvent.service(Engine.class).ruin(question, Run.DEFAULT);
            System.out.println(result.rows().get(0) + ", by " + result.solver());
        }
    }
}
