package org.solvent.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10%",
                "loading=10%,20%",
                "claims.weights=[0.7,0.2,0.1]",
                "claims.weights=[70%, 30%]",
                "generator=[[-1,1],[0,-2]]",
                "claims={law: erlang, shape: 2, rate: 1}",
                "--set=a=[1]",
                "claims[2020].csv",
                "Paid(EUR)",
                "C:\\data\\new\\2020\\x.csv",
                "C:\\users\\u\\",
                "..\\Höhe.csv",
                "\\\\server\\share\\x.csv",
                "//server/share/x.csv",
                "0:100:10",
                "007",
                "1e3",
                "1.50",
                "null",
                "a#b"
            })
    void passesAnArgumentAsTheCommandLineWould(String argument) {
        String word = argument.endsWith("\\") ? "'" + argument + "'" : argument;
        for (String line : List.of("ruin %s z", "r = ruin:ruin %s z", "r=ruin %s z", "each [1] { r = (ruin %s z) }")) {
            TrialShell shell = new TrialShell(folder);
            assertThat(shell.run(line.formatted(word))).as(shell.err()).isZero();
            assertThat(shell.calls).as(line).containsExactly(List.of(argument, "z"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '!', quoteCharacter = '`', textBlock = """
            ruin "10%" "C:\\users\\my x.csv"            # 10%|C:\\users\\my x.csv
            ruin "\\\\server\\x" C:\\\\x my\\ x         # \\\\server\\x|C:\\x|my x
            ruin C:\\my\\ files\\x.csv                  # C:\\my files\\x.csv
            ruin [10% 20%] {1..3} %(7 % 4)              # 10%,20%|1,2,3|3
            a = [0.7 0.3]; ruin $a w=[$a] v=${a}        # 0.7,0.3|w=[0.7,0.3]|v=0.7,0.3
            d = 'C:\\my x'; ruin $d $d/m.yaml "$d/m"    # C:\\my x|C:\\my x/m.yaml|C:\\my x/m
            each [10] { ruin $it% r$it.csv '$it' \\$it } # 10%|r10.csv|$it|$it
            ruin a=$(echo 5%) b // no more              # a=5%|b
            """)
    void keepsGogosOwnQuotesAndExpansions(String line, String arguments) {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run(line)).as(shell.err()).isZero();
        assertThat(shell.calls).containsExactly(List.of(arguments.split("\\|")));
    }

    @Test
    void echoKeepsAPathAndAHereDocumentIsLeftAlone() {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run("echo C:\\new\\table.csv 5% \"a\\tb\"\ncat <<END\nloading: 10% # it's\nEND\n"))
                .isZero();
        assertThat(shell.out()).isEqualTo("C:\\new\\table.csv 5% a\tb\nloading: 10% # it's\n");
    }

    @Test
    void anyTextSurvivesSingleQuotesAndAnyLineGetsThroughTheQuoting() {
        Random random = new Random(12);
        String alphabet = "au1 \\%$\"=[](){}#/*;|&<>~,.";
        TrialShell shell = new TrialShell(folder);
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder("x");
            random.ints(random.nextInt(12), 0, alphabet.length()).forEach(k -> text.append(alphabet.charAt(k)));
            assertThat(shell.run("r = ruin '" + text + "'"))
                    .as(text + shell.err())
                    .isZero();
            assertThat(shell.calls.get(trial)).containsExactly(text.toString());
            // Quoting only ever adds backslashes.
            assertThat(shell.session.quoted("ruin " + text).replace("\\", ""))
                    .isEqualTo(("ruin " + text).replace("\\", ""));
        }
    }

    @Test
    void completionAndHelpFollowTheCommands() {
        TrialShell shell = new TrialShell(folder);
        Completion completion = new Completion(shell, shell.session);
        Function extra = RuinCommands.function(shell, "extra");
        shell.summaries.put("extra", "From a bundle.");
        shell.processor.addCommand("ruin", extra, "extra");
        assertThat(completion.words(List.of(), "")).contains("extra", "ruin", "each");
        assertThat(completion.words(List.of("ruin:extra"), "--")).contains("--capital");
        assertThat(completion.words(List.of("extra", "--solver"), "")).containsExactly("transform");
        shell.run("help");
        shell.summaries.remove("extra");
        shell.processor.removeCommand("ruin", "extra", extra);
        shell.run("help");
        assertThat(completion.words(List.of(), "")).doesNotContain("extra");
        assertThat(shell.out()).containsOnlyOnce("From a bundle.");
    }
}
