package org.solvent.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every result is shown once, where its statement sends it. In the tables, a slash ends a line. */
class OutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '!', quoteCharacter = '`', textBlock = """
            ruin a; ruin b                                          # a/b/
            ruin a && ruin b                                        # a/b/
            each [10 20] { ruin $it }                               # 10/20/
            each [1 2] { ruin $it; ruin x$it; }                     # 1/x1/2/x2/
            each [1 2] { if { true } { ruin $it } }                 # 1/2/
            each [1 2 3] { ruin $it; break }                        # 1/
            each [1 2] { r = ruin $it }                             # ``
            all = each -r [1 2] { ruin $it }; $all size             # 2/
            n = 0; while { %(n < 2) } { n = %(n + 1); ruin $n }     # 1/2/
            try { fail } catch { ruin a } finally { ruin b }        # a/b/
            f = { ruin $1 }; f a; r = f b; $r value p               # a/0.25/
            r = ruin a; $r; $r value p                              # a/0.25/
            ruin a; $_ value p                                      # a/0.25/
            echo ((ruin a) value p)                                 # 0.25/
            echo (echo a; echo b)                                   # a/b/
            (ruin a; ruin b) | grep b                               # b/
            each [a b] { ruin $it } | grep a                        # a/
            each [a b c] { ruin $it } | head -n 1 | cat             # a/
            ruin Höhe                                               # Höhe/
            """)
    void showsEachResultOnce(String line, String shown) {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run(line)).as(shell.err()).isZero();
        assertThat(shell.out()).isEqualTo(shown.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '!', textBlock = """
            ruin a > f.csv                                # a/
            ruin a>f.csv                                  # a/
            ruin a 1> f.csv                               # a/
            ruin a >> f.csv                               # old/a/
            r = ruin a > f.csv                            # a/
            r = ruin a; $r value p > f.csv                # 0.25/
            each [a b] { ruin $it } > f.csv               # a/b/
            each [f] { ruin $it >> $it.csv }              # old/f/
            (ruin a; ruin b) > f.csv                      # a/b/
            g = { ruin a > f.csv }; r = (g)               # a/
            ruin a | cat > f.csv                          # a/
            r = ruin --note 2> f.csv                      # a message/
            ruin --note > f.csv 2>&1                      # a message/--note/
            ruin --note &> f.csv                          # a message/--note/
            """)
    void writesWhereItIsSent(String line, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), "old\n");
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run(line)).as(shell.err()).isZero();
        assertThat(Files.readString(file).replace("\r", "")).isEqualTo(content.replace('/', '\n'));
        assertThat(shell.out() + shell.err()).isEmpty();
    }

    @Test
    void readsAndListsFilesWithSpacesInTheirNames() {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run("ruin a > '100% sure.txt'\ncat '100% sure.txt'\nls"))
                .isZero();
        assertThat(shell.out()).startsWith("a\n").contains("100% sure.txt").doesNotContain("\033");
    }
}
