package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.HOME;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the Python and R packages from their folders in the product, and runs their own tests. */
class ClientsIT {
    @TempDir
    Path folder;

    @Test
    void python() throws Exception {
        List<Path> able = new ArrayList<>();
        for (Path python : Served.programs("python3")) {
            if (run(python, "-c", "import pandas, setuptools, wheel, pip").status() == 0) {
                able.add(python);
                break;
            }
        }
        Path python = Served.firstOrSkip(
                able, "the Python package is not tested, because no python3 has pandas, pip, setuptools and wheel");
        // pip builds inside the folder that it is given.
        Path source = HOME.resolve("clients/python");
        Path copy = folder.resolve("source");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(source.relativize(file)));
            }
        }
        succeed(
                python,
                "-m",
                "pip",
                "install",
                "--no-index",
                "--no-deps",
                "--no-build-isolation",
                "--target",
                library(),
                copy);
        assertThat(succeed(python, copy.resolve("tests/test_solvent.py")).err()).containsPattern("Ran [1-9]\\d* tests");
    }

    @Test
    void r() throws Exception {
        Path r = Served.firstOrSkip(Served.programs("R"), "the R package is not tested, because R is not on the PATH");
        succeed(r, "CMD", "INSTALL", "--no-byte-compile", "--library=" + library(), HOME.resolve("clients/r"));
        succeed(r, "--no-echo", "--no-save", "--file=" + HOME.resolve("clients/r/tests/server.R"));
    }

    private Path library() throws Exception {
        return Files.createDirectories(folder.resolve("library"));
    }

    private Installation.Output succeed(Object... words) throws Exception {
        Installation.Output output = run(words);
        assertThat(output.status()).as(output.out() + output.err()).isZero();
        return output;
    }

    private Installation.Output run(Object... words) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
        builder.environment().put("SOLVENT_HOME", HOME.toString());
        builder.environment().put("PYTHONPATH", library().toString());
        builder.environment().put("R_LIBS", library().toString());
        return Installation.finish(builder.directory(folder.toFile()), "");
    }
}
