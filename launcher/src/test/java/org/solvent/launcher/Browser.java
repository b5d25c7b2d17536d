package org.solvent.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, worked by keyboard. Without it, the test that wants it is skipped. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path folder) throws IOException {
        String reason = "the workbench is not tried in a browser, because Chromium or chromedriver is not on the PATH";
        Path chromium = Served.firstOrSkip(Served.programs("chromium", "chromium-browser", "google-chrome"), reason);
        Path chromedriver = Served.firstOrSkip(Served.programs("chromedriver"), reason);
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .withTimeout(Served.PATIENCE)
                        .build(),
                options);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** What is to be seen in the first element that matches. It is read in one step, since the page may redraw. */
    String text(String selector) {
        return (String) driver.executeScript(
                "const found = document.querySelector(arguments[0]); return found?.checkVisibility() ? found.innerText : ''",
                selector);
    }

    void awaitText(String selector, String words) throws Exception {
        Served.await(selector + " to say " + words, () -> text(selector).contains(words));
    }

    /** Waits until no section is working. */
    void settle() throws Exception {
        Served.await(
                "the answers",
                () -> driver.findElements(By.cssSelector("[aria-busy=true]")).isEmpty());
    }

    void press(String section, String label) {
        driver.findElement(By.xpath("//section[@id='" + section + "']//button[contains(., \"" + label + "\")]"))
                .sendKeys(Keys.ENTER);
    }

    void type(String section, String field, String text) {
        find("#" + section + " [name='" + field + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    Path download(String section, String label, String name) throws Exception {
        press(section, label);
        Path file = downloads.resolve(name);
        Served.await(name, () -> Files.exists(file) && Files.size(file) > 0);
        return file;
    }

    /** Leaves a picture of a section in target/screenshots, for people to look at. */
    void photograph(String section, String name) throws IOException {
        driver.executeScript(
                "document.activeElement.blur(); document.getElementById(arguments[0]).scrollIntoView()", section);
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    /** Errors on the console, apart from the refusals that the page shows. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.*status of 4\\d\\d.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
