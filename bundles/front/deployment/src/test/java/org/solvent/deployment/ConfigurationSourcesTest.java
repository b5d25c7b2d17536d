package org.solvent.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationSourcesTest {
    @TempDir
    Path folder;

    private ConfigurationSources sources;

    @BeforeEach
    void open() {
        sources = new ConfigurationSources(List.of(folder.toFile()), Map.of("hundreds", "5")::get);
    }

    private ConfigurationSources.Reading read(String text) throws IOException {
        Files.writeString(folder.resolve("pid.cfg"), text);
        return sources.read();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFa.b = 500",
                "a.b=\"500\"\n",
                "# it's a \\users comment\n; so is this\n  a.b : '500'  \r\n",
                "a.b\u00A0=\u00A0\u201C500\u201D",
                "a.b 5\\\n  00",
                "a.b = ${hundreds}00",
                "a.b = 500  # checked",
                "a.b = 500\na.b = 500",
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?><!DOCTYPE properties SYSTEM"
                        + " \"http://java.sun.com/dtd/properties.dtd\"><properties><entry key=\"a.b\">500</entry></properties>"
            })
    void readsWhatEitherOfTheReleasedReadersTook(String text) throws IOException {
        ConfigurationSources.Reading reading = read(text);
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.configurations().get(0).values()).isEqualTo(Map.of("a.b", "500"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyEncoding(String encoding) throws IOException {
        Files.write(folder.resolve("pid.cfg"), "column = Höhe\r\n".getBytes(encoding));
        assertThat(sources.read().configurations().get(0).values()).isEqualTo(Map.of("column", "Höhe"));
    }

    @Test
    void readsTypedValuesAndLeavesOtherTextAlone() throws IOException {
        Map<String, Object> values =
                read("n = I\"5\"\nlist = [\"a\", \"b\"]\nplain = [1, 2]\nopen = ${n0}\nempty =\nname = a # b")
                        .configurations()
                        .get(0)
                        .values();
        assertThat(values)
                .containsEntry("n", 5)
                .containsEntry("list", new String[] {"a", "b"})
                .containsEntry("plain", "[1, 2]")
                .containsEntry("open", "${n0}")
                .containsEntry("name", "a # b")
                .containsEntry("empty", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a = C:\\users", "nonsense", "= 3", "a = ${a}", "a = I\"five\"", "a = \u0000\u0001b"})
    void aMalformedEditIsNamedAndTheEarlierSettingsStay(String line) throws IOException {
        read("a = 1");
        ConfigurationSources.Reading reading = read("# edited\n" + line);
        assertThat(reading.configurations().get(0).values()).isEqualTo(Map.of("a", "1"));
        assertThat(reading.problems()).singleElement().asString().contains("pid.cfg", "earlier settings stay");
        assertThat(read("# emptied").configurations()).isEmpty();
    }

    @Test
    void notesAKeyThatIsSetTwiceAndAFileThatIsMisnamed() throws IOException {
        for (String name :
                List.of("org.solvent.engine.cfg.txt", "README.txt", "._pid.cfg", "pid.cfg~", "pid.cfg.bak")) {
            Files.writeString(folder.resolve(name), "?");
        }
        ConfigurationSources.Reading reading = read("a = 1\nA = 2");
        assertThat(reading.configurations().get(0).values()).isEqualTo(Map.of("a", "2"));
        assertThat(reading.problems()).hasSize(2);
        assertThat(String.join("\n", reading.problems())).contains("cfg.txt: this file is not read", "pid.cfg:2");
    }

    @Test
    void aDashNamesAFactoryConfigurationOnlyWhereAFactoryIsThere() {
        ConfigurationReaders readers = new ConfigurationReaders(Set.of("own", "many", "many-more"), Set.of("many"));
        assertThat(readers.standardName("many-one")).isEqualTo("many~one");
        assertThat(readers.standardName("many-more")).isEqualTo("many-more");
        assertThat(readers.reads("many~one")).isTrue();
        assertThat(readers.reads(readers.standardName("own-old"))).isFalse();
    }
}
