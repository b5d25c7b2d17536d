package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.HOME;
import static org.solvent.launcher.Installation.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.engine.Engine;

/** The user's locale and options for Java. */
@DisabledOnOs(OS.WINDOWS)
class EnvironmentIT {
    private static final OwnInstallation BUILT = new OwnInstallation(HOME);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tr", "ar", "fa"})
    void startsInAnyLanguage(String language) throws Exception {
        Installation.Output output = BUILT.launch(
                Map.of("SOLVENT_OPTS", "-Duser.language=" + language),
                "RUIN examples/renewal.yaml --capital 0",
                "shell");
        assertThat(output.out()).as(output.err()).contains("0.83333333");

        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try (Solvent embedded = Solvent.at(HOME).feature("transform").start()) {
            assertThat(embedded.service(Engine.class).solvers()).hasSize(1);
            assertThat(Locale.getDefault(Locale.Category.FORMAT).getLanguage()).isEqualTo(language);
        } finally {
            Locale.setDefault(before);
        }
    }

    /** The names are made by sh, so that the test does not depend on the locale that it runs in. */
    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8"})
    void findsFilesAndColumnsWithUmlautsInALocaleThatHasNone(String locale) throws Exception {
        Path script = Files.writeString(folder.resolve("run.sh"), """
                unset LC_ALL LC_CTYPE LANG
                printf 'Nummer,Höhe\\n1,2\\n2,3\\n3,7\\n4,4\\n5,9\\n6,5\\n' > schäden.csv
                env %s "$1" fit schäden.csv --column Höhe --family exponential
                status=$?
                rm schäden.csv
                exit $status
                """.formatted(locale));
        Installation.Output output = Installation.finish(
                new ProcessBuilder("sh", script.toString(), HOME + "/bin/solvent").directory(folder.toFile()), "");
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out() + output.err()).contains("exponential", "Höhe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JAVA_TOOL_OPTIONS | -XX:+UseG1GC -Xlog:gc       | Using G1
            JDK_JAVA_OPTIONS  | -XX:+UseParallelGC -Xlog:gc | Using Parallel
            _JAVA_OPTIONS     | -XX:+UseG1GC -Xlog:gc       | Using G1
            SOLVENT_OPTS      | -XX:+UseG1GC -Xlog:gc*      | Using G1
            JAVA_TOOL_OPTIONS | -verbose:gc                 | Using Serial
            """)
    void theUsersOptionsWin(String variable, String options, String logged) throws Exception {
        Installation.Output output = BUILT.launch(Map.of(variable, options), "", "--version", "--feature", "minimal");
        assertThat(output.out()).as(output.err()).contains(logged, "Solvent ");
    }

    @Test
    void aMisspeltOptionIsRefused() throws Exception {
        Installation.Output output =
                BUILT.launch(Map.of("SOLVENT_OPTS", "-XX:MaxRamPercent=50"), "", "ruin", example("renewal.yaml"));
        assertThat(output.status()).isNotZero();
        assertThat(output.err()).contains("MaxRamPercent");
    }
}
