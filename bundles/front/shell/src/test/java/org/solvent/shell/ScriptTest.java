package org.solvent.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '!', quoteCharacter = '`', textBlock = """
            fail                              # 3 # a message
            fail; ruin never                  # 3 # a message
            fail && ruin never                # 3 # a message
            fail | cat | cat; ruin never      # 3 # a message
            fail | sleep 0                    # 3 # a message
            each [1 2] { fail | cat }         # 3 # a message
            x = (fail | cat)                  # 3 # a message
            try { fail } catch { }; fail | wc # 3 # a message
            cd nodir                          # 2 # nodir
            cd nodir; ruin never              # 2 # nodir
            cat absent                        # 2 # absent
            ls absent                         # 2 # absent
            sleep soon                        # 2 # soon
            nosuch | cat                      # 2 # there is no command 'nosuch'
            ruin a | nosuch                   # 2 # there is no command 'nosuch'
            ruin never > nodir/f              # 2 # there is no such file or folder
            ruin never > nodir/f | cat        # 2 # nodir
            each 1                            # 2 # usage: each
            ruin --capital $typo              # 2 # $typo is not set
            ruin loading=0.$typo              # 2 # $typo is not set
            ruin *.none                       # 2 # single quotes
            ruin a }                          # 2 # check the brackets
            exit soon                         # 2 # whole number
            """)
    void stopsAtTheFirstFailure(String line, int status, String message) {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run("# a comment\n" + line + "\nruin never\n")).isEqualTo(status);
        assertThat(shell.err()).contains(message, "script:2: the script stopped here");
        assertThat(shell.out()).doesNotContain("never");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fail || ruin on",
                "cd nodir && ruin never || ruin on",
                "fail | cat ||\n ruin on",
                "try { nosuch | cat } catch { ruin on }",
                "ruin a | grep b; ruin on",
                "ruin a | grep b || ruin on",
                "ruin \\\n on",
                "each [on] {\n  # 10% of it's \\users\n  ruin $it\n}"
            })
    void goesOnWhereAFailureIsDealtWith(String script) {
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run(script)).as(shell.err()).isZero();
        assertThat(shell.out()).isEqualTo("on\n");
    }

    @Test
    void exitEndsEvenASourcedScriptAndItsCaller() throws IOException {
        Files.writeString(folder.resolve("inner.gogo"), "ruin a\nexit 0 || ruin never\n");
        TrialShell shell = new TrialShell(folder);
        assertThat(shell.run("source inner.gogo; ruin never\nruin never")).isZero();
        assertThat(shell.out()).isEqualTo("a\n");
    }

    @Test
    void aFailedWriteIsAFailure() {
        TrialShell shell = new TrialShell(folder);
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        try (Session session = new Session(
                shell.processor, shell, InputStream.nullInputStream(), full, OutputStream.nullOutputStream())) {
            assertThat(session.run("ruin a")).isEqualTo(1);
            assertThat(session.run("echo a")).isEqualTo(1);
            assertThat(session.run("r = ruin a")).isZero();
        }
    }

    @Test
    void runsALineBeforeItReadsTheNext() {
        TrialShell shell = new TrialShell(folder);
        StringBuilder seenByTheWriter = new StringBuilder();
        InputStream waiting = new InputStream() {
            @Override
            public int read() {
                seenByTheWriter.append(seenByTheWriter.isEmpty() ? "[" + shell.out() + "]" : "");
                return -1;
            }
        };
        InputStream first = new ByteArrayInputStream("ruin a\n".getBytes(StandardCharsets.UTF_8));
        shell.session.run(new ScriptLines(new SequenceInputStream(first, waiting), "pipe"));
        assertThat(seenByTheWriter).hasToString("[a\n]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void readsPipedInputInAnyEncoding(String encoding) throws IOException {
        TrialShell shell = new TrialShell(folder);
        InputStream in = new ByteArrayInputStream("ruin Höhe\r\n\r\nruin $1\r\nfail".getBytes(encoding));
        shell.session.setArguments(List.of("b"));
        assertThat(shell.session.run(new ScriptLines(in, "pipe"))).isEqualTo(3);
        assertThat(shell.out()).isEqualTo("Höhe\nb\n");
        assertThat(shell.err()).contains("pipe:4");
    }
}
