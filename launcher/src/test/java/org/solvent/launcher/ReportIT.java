package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportIT {
    @TempDir
    Path folder;

    private Path report(String command, Object input, String options) {
        Path page = folder.resolve(command + ".html");
        Installation.Output output = run(command, input, options + " --report " + page);
        assertThat(output.status()).as(output.err()).isZero();
        return page;
    }

    private Path assessment() throws IOException {
        String claims =
                Files.readString(Path.of(example("simulated-claims.csv"))).replaceFirst("amount", "<script>");
        return report(
                "assess", Files.writeString(folder.resolve("claims.csv"), claims), "--loading 0.2 --bootstrap 20");
    }

    @Test
    void usersTextStaysTextAndNothingIsFetched() throws IOException {
        String html = Files.readString(assessment());
        String page = html.substring(0, html.indexOf("<script>"));
        assertThat(page)
                .contains("'&lt;script&gt;'", "recommended capital", "org.solvent.fluid", "default-src 'none'")
                .doesNotContain("src=", "href=");
    }

    @Test
    void chromiumDrawsEveryChartWithNoConsoleError() throws Exception {
        Optional<Path> browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty()) {
            System.out.println(
                    "SKIPPED: the report is not tried in a browser, because there is no Chromium on the PATH.");
        }
        Assumptions.assumeTrue(browser.isPresent(), "no Chromium on the PATH");
        Map<Path, Integer> charts = Map.of(
                assessment(),
                11,
                report("capital", example("barges.yaml"), "--horizon 5"),
                2,
                report("ruin", example("renewal.yaml"), "--capital 10,20 --horizon 5"),
                3,
                report("by-claim", example("stanford-stroinski.yaml"), "--capital 0,10"),
                2,
                report(
                        "optimize",
                        example("stop-loss.yaml"),
                        "--vary reinsurer.premium=0.1:0.5:0.1 --vary treaty.retention=0.5:1:0.1 --horizon 2 --span 0.02"),
                1);
        for (Map.Entry<Path, Integer> page : charts.entrySet()) {
            List<String> command = new ArrayList<>(List.of(
                    browser.get().toString(),
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--enable-logging=stderr",
                    "--user-data-dir=" + folder.resolve("profile"),
                    "--dump-dom"));
            if (System.getProperty("user.name").equals("root")) {
                command.add("--no-sandbox");
            }
            command.add(page.getKey().toUri().toString());
            Installation.Output output = Installation.finish(new ProcessBuilder(command), "");
            assertThat(output.err()).doesNotContain("CONSOLE");
            List<String> figures = Pattern.compile("(?s)<figure>.*?</figure>")
                    .matcher(output.out())
                    .results()
                    .map(figure -> figure.group())
                    .toList();
            assertThat(figures)
                    .as("%s", page.getKey())
                    .hasSize(page.getValue())
                    .allMatch(figure -> figure.contains("<svg") && figure.split("<path").length > 10);
        }
    }
}
