package org.solvent.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import org.solvent.api.Named;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.ModelReader;
import org.solvent.distributions.BuiltInFamilies;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.io.model.ModelFiles;
import org.solvent.models.BailoutKind;
import org.solvent.models.CycleKind;
import org.solvent.models.DependentKind;
import org.solvent.models.PeriodsKind;
import org.solvent.models.RenewalKind;
import org.solvent.models.TreatyKind;

/** Builds models from model files without a framework. */
final class Models {
    private static final ModelReader READER = reader();

    private Models() {}

    private static ModelReader reader() {
        ModelFiles reader = new ModelFiles(new LawService());
        PhaseTypes phaseTypes = new PhaseTypeService();
        BuiltInFamilies.byName().forEach((name, family) -> reader.addFamily(family, Map.of(Named.PROPERTY, name)));
        Map<String, ModelKind> kinds = Map.of(
                "renewal",
                new RenewalKind(phaseTypes),
                "cycle",
                new CycleKind(phaseTypes),
                "treaty",
                new TreatyKind(phaseTypes, new LawService()),
                "periods",
                new PeriodsKind(),
                "dependent",
                new DependentKind(),
                "bailout",
                new BailoutKind(phaseTypes, new LawService()));
        kinds.forEach((name, kind) -> reader.addKind(kind, Map.of(Named.PROPERTY, name)));
        return reader;
    }

    static ModelDocument document(String path) {
        return READER.read(Path.of(path));
    }

    /** A model by its path from the project's root, with settings as PATH=VALUE. */
    static Model read(String path, String... settings) {
        ModelDocument document = document(path);
        for (String setting : settings) {
            int at = setting.indexOf('=');
            document = document.with(setting.substring(0, at), setting.substring(at + 1));
        }
        return document.build().model();
    }
}
