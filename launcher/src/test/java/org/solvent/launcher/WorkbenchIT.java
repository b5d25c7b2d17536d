package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solvent.launcher.Installation.HOME;
import static org.solvent.launcher.Installation.number;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A visit to the workbench in Chromium. Its figures are checked against the command lines that it shows. */
class WorkbenchIT {
    private static final String NET = "#what-if .net strong";
    private static final String GROSS = "#what-if .gross strong";
    /** Holds back the answers for one retention, and ignores their cancellation. */
    private static final String DELAY = """
            const real = fetch;
            window.held = [];
            window.fetch = async (address, init) => {
              if (!String(init.body).includes('"retention":"0.7"')) return real(address, init);
              const response = await real(address, {...init, signal: undefined});
              if (window.held) await new Promise(release => window.held.push(release));
              return response;
            };
            """;

    @TempDir
    Path folder;

    private Browser browser;

    @Test
    void fromAClaimsFileToTheDownloads() throws Exception {
        try (Browser opened = new Browser(folder);
                Served server = new Served(HOME, folder)) {
            browser = opened;
            browser.resize(1240, 900);
            browser.driver.get(server.page.toString());
            browser.awaitText("#solvers ol", "transform");
            settlesAnAmbiguousFile();
            warnsOfSwingingCounts();
            recommends();
            comparesGrossWithNet();
            keepsTheNewerAnswer();
            variesAModelFile();
            followsDeployment(server);
            fitsANarrowWindow();
            assertThat(browser.errors()).isEmpty();
        }
    }

    private void settlesAnAmbiguousFile() throws Exception {
        Path file = Files.writeString(folder.resolve("<b>old.csv"), "<i>a</i>,b\n1.5,2.2\n2.5,3.7\n8,3.1\n");
        browser.find("#claims-file").sendKeys(file.toString());
        browser.awaitText("#claims .problem", "<b>old.csv");
        browser.photograph("claims", "ambiguous");
        browser.press("claims", "<i>a</i>");
        browser.awaitText("#claims .lead", "<b>old.csv: 3 claims in the column “<i>a</i>”, with a mean of 4 ");
        browser.settle();
        assertThat(browser.driver.findElements(By.cssSelector("main b, main i")))
                .isEmpty();
        assertThat(browser.text("#capital [name=frequency] ~ .error")).contains("--frequency");
    }

    private void warnsOfSwingingCounts() throws Exception {
        StringBuilder claims = new StringBuilder("year,amount\n");
        Random random = new Random(1);
        for (int year = 2001; year <= 2016; year++) {
            for (int claim = 0; claim < (year % 2 == 0 ? 4 : 16); claim++) {
                claims.append(year).append(',').append(random.nextExponential()).append('\n');
            }
        }
        browser.find("#claims-file")
                .sendKeys(
                        Files.writeString(folder.resolve("swings.csv"), claims).toString());
        browser.awaitText("#what-if .caution", "swings by about");
        double steady = shown(GROSS);
        browser.press("what-if", "Allow for it");
        browser.settle();
        assertThat(browser.text("#what-if .caution")).isEmpty();
        assertThat(shown(GROSS)).isGreaterThan(1.2 * steady);
    }

    private void recommends() throws Exception {
        browser.press("claims", "Take the example");
        browser.awaitText("#claims .lead", "230 claims");
        browser.settle();
        assertThat(browser.text("#capital")).contains("solvent assess examples/simulated-claims.csv");
        JsonObject answer = reproduce(browser.text("#capital pre"), HOME).json();
        JsonObject advice = answer.getJsonArray("recommendation").getJsonObject(0);
        assertThat(shown("#capital .headline strong"))
                .isBetween(number(advice, "capital"), 1.1 * number(advice, "capital"));
        assertThat(browser.text("#capital .headline")).containsPattern("true need is [\\d.]+ to [\\d.]+");
        assertThat(browser.text("#capital .candidates"))
                .contains(answer.getJsonArray("candidates").getJsonObject(0).getString("name"));
        assertThat(browser.driver.findElements(By.cssSelector("#capital canvas")))
                .hasSize(3);
        browser.photograph("claims", "claims");
        browser.photograph("capital", "capital");
    }

    private void comparesGrossWithNet() throws Exception {
        assertThat(browser.text("#what-if")).contains("Capital, gross");
        double gross = shown(GROSS);
        String net = browser.text(NET);
        browser.press("what-if", "Pin this scenario");
        browser.find("#what-if [data-name=retention]")
                .sendKeys(Keys.ARROW_LEFT.toString().repeat(8));
        browser.settle();
        assertThat(shown(GROSS)).isEqualTo(gross);
        assertThat(shown(NET)).isLessThan(Double.parseDouble(net));
        assertThat(browser.text("#what-if .pins")).containsPattern("Pin 1.*" + net);
        browser.photograph("what-if", "what-if");

        for (String slider : List.of("loading", "horizon", "target", "limit")) {
            browser.find("#what-if [data-name=" + slider + "]").sendKeys(Keys.ARROW_RIGHT);
        }
        browser.settle();
        assertThat(browser.text("#what-if pre")).contains("--horizon 2 --target 1%");
        Path model = browser.download("what-if", "Model file", "what-if.json");
        List<Double> reproduced = new ArrayList<>();
        for (String line : browser.text("#what-if pre").lines().toList()) {
            reproduced.add(number(reproduce(line, model.getParent()).rows().get(0), "capital"));
        }
        assertThat(shown(NET)).isCloseTo(reproduced.get(0), withinPercentage(0.1));
        assertThat(shown(GROSS)).isCloseTo(reproduced.get(1), withinPercentage(0.1));
        assertThat(browser.download("what-if", "Report", "what-if.html"))
                .content()
                .contains("A capital of");
        try (ZipFile workbook = new ZipFile(
                browser.download("what-if", "Workbook", "what-if.xlsx").toFile())) {
            assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }

        browser.type("what-if", "limit", "lots");
        browser.awaitText("#what-if [name=limit] ~ .error", "lots");
        assertThat(browser.text(NET)).isEmpty();
        browser.photograph("what-if", "error");
        browser.type("what-if", "limit", "10");
        browser.settle();
        assertThat(browser.text("#what-if [name=limit] ~ .error")).isEmpty();
    }

    private void keepsTheNewerAnswer() throws Exception {
        browser.type("what-if", "retention", "3");
        browser.settle();
        String newer = browser.text(NET);
        browser.driver.executeScript(DELAY);
        browser.type("what-if", "retention", "0.7");
        Served.await(
                "a held answer", () -> Boolean.TRUE.equals(browser.driver.executeScript("return held.length > 0")));
        browser.type("what-if", "retention", "3");
        browser.driver.executeScript("held.forEach(release => release()); held = null");
        browser.settle();
        assertThat(browser.text(NET)).isNotEmpty().isEqualTo(newer);
    }

    private void variesAModelFile() throws Exception {
        try (Stream<Path> files = Files.list(HOME.resolve("examples"))) {
            assertThat(browser.find("#model-example").getText().split("\\s+"))
                    .containsAll(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".yaml"))
                            .toList());
        }
        browser.find("#model-example [value='barges.yaml']").click();
        browser.awaitText("#models .rows", "transform");
        String before = browser.text("#models .rows");
        browser.find("#models [data-name='regimes.soft.premium']").sendKeys(Keys.ARROW_RIGHT);
        browser.settle();
        assertThat(browser.text("#models .rows")).isNotEqualTo(before).contains("error");
        assertThat(browser.text("#models pre")).contains("--set regimes.soft.premium=4.44138");
        assertThat(shown("#models .rows td:nth-child(4)"))
                .isCloseTo(
                        number(
                                reproduce(browser.text("#models pre"), HOME)
                                        .rows()
                                        .get(0),
                                "probability"),
                        withinPercentage(0.001));
        browser.photograph("models", "models");
    }

    private void followsDeployment(Served server) throws Exception {
        Path jar = Files.copy(Served.EXAMPLE_BUNDLE, server.deploy.resolve("example.jar"));
        browser.awaitText("#solvers ol", "de-vylder");
        Files.delete(jar);
        Served.await("its removal", () -> !browser.text("#solvers ol").contains("de-vylder"));
    }

    private void fitsANarrowWindow() throws Exception {
        browser.resize(380, 1500);
        Served.await(
                "the page to fit",
                () -> Boolean.TRUE.equals(
                        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth")));
        browser.photograph("capital", "narrow-capital");
        browser.photograph("what-if", "narrow-what-if");
    }

    private double shown(String selector) {
        return Double.parseDouble(browser.text(selector));
    }

    /** Runs a command line of the page's, as from a folder. None of these has a space within a word. */
    private static Installation.Output reproduce(String line, Path from) {
        String[] words = line.replace("'", "").split(" ", 4);
        return Installation.run(words[1], from.resolve(words[2]), words[3] + " --format json");
    }
}
