package org.solvent.deployment;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvent.admin.FeatureState.Configuration;
import org.solvent.api.BadInputException;

/** The configuration files of some folders. A file that an edit has broken keeps its last good values. */
final class ConfigurationSources {
    static final String ENDING = ".cfg";
    /** What Notepad, or a habit from other tools, makes of a name. Backups are not meant to be read. */
    private static final Pattern MISNAMED = Pattern.compile(
            "(?i).*\\.(cfg|cfg\\.txt|conf|config|properties|ini|cgf|cnf)|org\\.solvent\\.[a-z]+(\\.(txt|ya?ml|json))?");

    private final List<File> folders;
    private final Function<String, @Nullable String> environment;
    private Map<File, Map<String, Object>> lastGood = Map.of();

    /** What the files hold now, the weakest first, and what is wrong with them. */
    record Reading(List<Configuration> configurations, List<String> problems) {}

    ConfigurationSources(List<File> folders, Function<String, @Nullable String> environment) {
        this.folders = folders;
        this.environment = environment;
    }

    Reading read() {
        Map<File, Map<String, Object>> good = new HashMap<>();
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
        for (File file : DeployFolder.files(folders, "")) {
            String name = file.getName();
            if (name.endsWith(ENDING)) {
                Map<String, Object> values = values(file, reading.problems());
                good.put(file, values);
                if (!values.isEmpty()) {
                    String pid = name.substring(0, name.length() - ENDING.length());
                    reading.configurations().add(new Configuration(file.toString(), pid, values));
                }
            } else if (MISNAMED.matcher(name).matches()) {
                reading.problems().add(file + ": this file is not read; a configuration's name ends in " + ENDING);
            }
        }
        lastGood = good;
        return reading;
    }

    private Map<String, Object> values(File file, List<String> problems) {
        try {
            ConfigurationFile read = ConfigurationFile.read(file.toPath(), environment);
            problems.addAll(read.warnings());
            return read.values();
        } catch (BadInputException e) {
            Map<String, Object> earlier = lastGood.getOrDefault(file, Map.of());
            problems.add(e.getMessage() + " (meanwhile "
                    + (earlier.isEmpty() ? "the file is ignored)" : "its earlier settings stay in force)"));
            return earlier;
        }
    }
}
