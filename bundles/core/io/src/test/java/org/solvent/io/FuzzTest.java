package org.solvent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.distributions.BuiltInFamilies;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.io.claims.ClaimsFiles;
import org.solvent.io.model.ModelFiles;
import org.solvent.models.BailoutKind;
import org.solvent.models.CycleKind;
import org.solvent.models.DependentKind;
import org.solvent.models.MultiriskKind;
import org.solvent.models.PeriodsKind;
import org.solvent.models.RenewalKind;
import org.solvent.models.TreatyKind;

/** Whatever is done to a good file, a reader gives a result or a clear message. */
class FuzzTest {
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 2_500);
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\t",
            ",",
            ";",
            "\"",
            "'",
            ":",
            ": ",
            "-",
            "- ",
            "[",
            "]",
            "{",
            "}",
            "&a ",
            "*a",
            "#",
            "|",
            "%",
            ".",
            "0",
            "1",
            "-1",
            "1e308",
            "1e-320",
            "1e30",
            "1e-30",
            "99999999999",
            "NaN",
            "\u0000",
            "\uFEFF",
            "\u20AC",
            "Total",
            "sep=",
            "2020-02-30",
            "above: 3",
            "<<",
            "---",
            "\\");

    @TempDir
    Path folder;

    private static String mutated(String text, SplittableRandom random) {
        StringBuilder out = new StringBuilder(text);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            List<MatchResult> numbers =
                    Pattern.compile("[\\d.]+").matcher(out).results().toList();
            if (random.nextBoolean() && !numbers.isEmpty()) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                out.replace(number.start(), number.end(), piece);
            } else {
                int at = random.nextInt(out.length() + 1);
                out.replace(at, Math.min(out.length(), at + random.nextInt(random.nextInt(10) == 0 ? 200 : 4)), piece);
            }
        }
        return out.toString();
    }

    private void fuzz(List<String> seeds, Consumer<Path> reader) throws IOException {
        SplittableRandom random = new SplittableRandom(31);
        int results = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String text = mutated(seeds.get(trial % seeds.size()), random);
            Path file = Files.writeString(folder.resolve("input"), text);
            Throwable thrown = catchThrowable(() -> reader.accept(file));
            if (thrown != null) {
                assertThat(thrown)
                        .as(text)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(file.toString())
                        .hasMessageContaining(";");
            }
            results += thrown == null ? 1 : 0;
        }
        assertThat(results).isBetween(TRIALS / 50, TRIALS - TRIALS / 50);
    }

    @Test
    void modelFiles() throws IOException {
        PhaseTypes chains = new PhaseTypeService();
        Laws laws = new LawService();
        ModelFiles reader = new ModelFiles(laws);
        BuiltInFamilies.byName().forEach((name, family) -> reader.addFamily(family, Map.of(Named.PROPERTY, name)));
        Map.of(
                        "renewal",
                        new RenewalKind(chains),
                        "cycle",
                        new CycleKind(chains),
                        "treaty",
                        new TreatyKind(chains, laws),
                        "periods",
                        new PeriodsKind(),
                        "multirisk",
                        new MultiriskKind(),
                        "dependent",
                        new DependentKind(),
                        "bailout",
                        new BailoutKind(chains, laws))
                .forEach((name, kind) -> reader.addKind(kind, Map.of(Named.PROPERTY, name)));
        List<String> seeds = new ArrayList<>();
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of("../../../examples"), "*.yaml")) {
            for (Path example : examples) {
                seeds.add(Files.readString(example).replaceAll("(?m)^#.*\n", ""));
            }
        }
        Collections.sort(seeds);
        fuzz(seeds, file -> reader.read(file).build());
    }

    @Test
    void claimsFiles() throws IOException {
        fuzz(
                List.of(
                        "Date,Loss\n2020-01-02,1.5\n2020-02-13,20\n2021-03-04,3.25\n",
                        "Claims\n\nNo;Datum;Betrag\n1;02.01.2020;1.234,50\n2;13.02.2020;20,00\nTotal;;1.254,50\n",
                        "1990\t\"$7,898.5\"\n1991\t12\n",
                        "5\n7.5\n",
                        "\"year\" \"loss\"\n\"1\" 2019/20 1.5\n\"2\" 2020/21 7\n\"3\" 2021/22 2.25\n",
                        "Claim  Date      Paid\nA10    13/02/20  10.5\nA10    13/02/20   2.0\nA11    14/03/21   7.0\n"
                                + "A12    15/04/21   1.0\nA13    16/05/21   3.0\nA14    17/06/22   4.0\n"),
                file -> {
                    Claims claims = new ClaimsFiles().read(ClaimsRequest.of(file));
                    assertThat(claims.account().get(0).count())
                            .isEqualTo(claims.observations().size());
                    claims.timing()
                            .ifPresent(timing ->
                                    assertThat(timing.frequency()).isPositive().isFinite());
                });
    }
}
