package org.solvent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.RenewalModel;
import org.solvent.distributions.BuiltInFamilies;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.io.model.ModelFiles;
import org.solvent.models.RenewalKind;

class ModelFilesTest {
    private static final String CLEAN = "claims: {law: erlang, shape: 2, rate: 0.001}\nfrequency: 1000\nloading: 0.2\n";

    @TempDir
    Path folder;

    private ModelDocument read(byte[] bytes) throws IOException {
        ModelFiles reader = new ModelFiles(new LawService());
        BuiltInFamilies.byName().forEach((name, family) -> reader.addFamily(family, Map.of(Named.PROPERTY, name)));
        reader.addKind(new RenewalKind(new PhaseTypeService()), Map.of(Named.PROPERTY, "renewal"));
        return reader.read(Files.write(folder.resolve("model.yaml"), bytes));
    }

    private ModelDocument read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void readsAFileAsPeopleTypeIt(String encoding) throws IOException {
        String typed = "# mod\u00E8le\r\nVersion: 1\r\nClaims:\r\n\tLaw: Erlang\r\n\tShape: 2.0\r\n\tRate: 1E-3\r\n"
                + "FREQUENCY:\u00A01_000\r\nloading: 20 %\r\n";
        assertThat(read(typed.getBytes(encoding)).build().definition())
                .isEqualTo(read(CLEAN).build().definition());
    }

    @Test
    void settingPremiumDropsTheLoading() throws IOException {
        ModelDocument.Built built =
                read(CLEAN).with("premium", "3e6").with("claims.shape", "1").build();
        assertThat(((RenewalModel) built.model()).loading()).isCloseTo(2, within(1e-12));
        assertThat(built.definition()).doesNotContainKey("loading");
    }

    @Test
    void rescalesWeightsThatNearlySumToOneAndReadsFilesBesideTheModel() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "id,paid\n1,2.5\n2,0\n3,4.5\n");
        ModelDocument.Built built = read("claims: {law: empirical, file: claims.csv, above: 1}\npremium: 1\n"
                        + "waits: {law: hyperexponential, weights: [0.5, 0.5005], rates: [1, 1]}")
                .build();
        assertThat(((RenewalModel) built.model()).claims().mean()).isEqualTo(3.5);
        assertThat(((RenewalModel) built.model()).frequency()).isCloseTo(1, within(1e-14));
        assertThat(String.join("\n", built.notes())).contains("model.yaml:3", "1.0005", "zero amount");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claims: {law: exponential, rate: -1}                               | :3: `rate` is -1.0; give a number above zero
            claims: {law: exponential, rate: .nan}                             | :3: `rate` has '.nan', which is not a finite
            claims: {law: exponential, rate: 1e999}                            | not a finite number
            claims: {law: exponential, rate: 1,5}                              | decimal point
            claims: {law: exponential, rate: 1, mean: 1}                       | both `rate` and `mean`
            claims: {law: exponential, rte: 1}                                 | :3: unknown key 'rte'; the nearest known key is `rate`
            claims: {law: exponental, rate: 1}                                 | the nearest is `exponential`
            claims: {law: erlang, shape: 1.5, rate: 1}                         | use `law: gamma`
            claims: {law: hyperexponential, weights: [0.5, 0.4], rates: [1, 2]} | :3: the entries of `weights` sum to 0.9
            claims: {law: hyperexponential, weights: [0.5, 0.5], rates: [1]}   | :3: there are 2 weights but 1 rates
            claims: {law: phase-type, initial: [1], generator: [[2]]}          | :3: row 1 of the generator
            claims: {law: pareto, shape: 0.9, scale: 1}                        | :2: the expected claims are infinite
            claims: {law: constant, value: -1}                                 | can be negative
            claims: {law: empirical, file: absent.csv}                         | :3: there is no file
            claims: {law: exponential, rate: 1                                 | not valid YAML
            claims: &a [*a]                                                    | no anchor
            claims: 3                                                          | is not a law
            Loading: 0.3                                                       | :3: the key 'Loading' is given twice
            version: 2                                                         | only `version: 1`
            """)
    void refusesBadInputWithItsPlaceAndRemedy(String line, String message) {
        assertThatThrownBy(() -> read("frequency: 1\nloading: 0.1\n" + line).build())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("model.yaml") + ":")
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingAndAliasBombs() {
        assertThatThrownBy(() -> read("claims: " + "[".repeat(100_000))).hasMessageContaining("deeper than the limit");
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int k = 1; k < 60; k++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(k, k, k - 1, k - 1));
        }
        assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("aliases written out");
    }
}
