package io.geartrace.testsupport.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * One test's turn at the shared Chromium. Elements are named by CSS selectors, and every step waits until it can be
 * done. Closing fails the test if the console showed an error.
 */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final ChromeDriver driver = Chromium.shared();
    private final String site;
    private final List<String> expectedErrors = new ArrayList<>();

    /** Starts with no cookies and a window of 1920 × 1080. */
    public Browser(URI site) {
        this.site = site.getScheme() + "://" + site.getRawAuthority();
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        driver.manage().logs().get(LogType.BROWSER);
        size(1920, 1080);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public Browser size(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    public Browser cookie(String name, String value) {
        driver.executeCdpCommand(
                "Network.setCookie", Map.of("name", name, "value", value, "url", site, "httpOnly", true));
        return this;
    }

    public Browser open(String path) {
        driver.get(site + path);
        return this;
    }

    /** The path and query of the page. */
    public String address() {
        return Objects.requireNonNull(driver.getCurrentUrl()).substring(site.length());
    }

    public WebElement find(String selector) {
        return until("find " + selector, () -> Optional.of(driver.findElement(By.cssSelector(selector))));
    }

    /** Those that are there now. */
    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public String text(String selector) {
        return until(
                "read " + selector,
                () -> Optional.of(driver.findElement(By.cssSelector(selector)).getText()));
    }

    public Browser click(String selector) {
        return act(By.cssSelector(selector), WebElement::click);
    }

    /** Clicks the first button, link or summary with these words. */
    public Browser press(String words) {
        return act(
                By.xpath("//*[self::button or self::a or self::summary][normalize-space()=\"" + words + "\"]"),
                WebElement::click);
    }

    /** Replaces what a field holds. */
    public Browser type(String selector, CharSequence... keys) {
        return act(By.cssSelector(selector), field -> {
            field.clear();
            field.sendKeys(keys);
        });
    }

    public Browser choose(String selector, String value) {
        return click(selector + " option[value='" + value + "']");
    }

    /** Waits until some element of the selector shows the text. */
    public Browser sees(String selector, String text) {
        until(
                "see '" + text + "' in " + selector,
                () -> all(selector).stream()
                        .filter(element -> element.getText().contains(text))
                        .findFirst());
        return this;
    }

    public Browser seesNo(String selector) {
        until(
                "lose " + selector,
                () -> all(selector).stream().anyMatch(WebElement::isDisplayed) ? Optional.empty() : Optional.of(true));
        return this;
    }

    /** Clicks, and gives the file that the browser saves into the empty directory. */
    public Path download(String selector, Path directory) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", directory.toString()));
        click(selector);
        return until(
                "download " + selector,
                () -> Stream.of(Objects.requireNonNull(directory.toFile().listFiles()))
                        .filter(file ->
                                !file.getName().endsWith(".crdownload") && !file.isHidden() && file.length() > 0)
                        .map(file -> file.toPath())
                        .findFirst());
    }

    /** Saves what the window shows as a PNG. */
    public Browser screenshot(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Allows console errors with this text, such as "422": Chromium logs every refused request as one. */
    public Browser expectError(String text) {
        expectedErrors.add(text);
        return this;
    }

    private Browser act(By where, Consumer<WebElement> action) {
        return until("use " + where, () -> {
            action.accept(driver.findElement(where));
            return Optional.of(this);
        });
    }

    /** Live pages replace their elements at any moment, so a step that fails is tried again. */
    private <T> T until(String what, Supplier<Optional<T>> step) {
        Instant deadline = Instant.now().plus(PATIENCE);
        WebDriverException last = null;
        while (Instant.now().isBefore(deadline)) {
            try {
                Optional<T> result = step.get();
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (WebDriverException e) {
                last = e;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        throw new AssertionError(
                "could not " + what + " at " + driver.getCurrentUrl() + ", which shows:\n"
                        + driver.findElement(By.tagName("body")).getText(),
                last);
    }

    @Override
    public void close() {
        List<String> errors = driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> expectedErrors.stream().noneMatch(message::contains))
                .toList();
        driver.get("about:blank");
        if (!errors.isEmpty()) {
            throw new AssertionError("errors on the browser's console:\n" + String.join("\n", errors));
        }
    }
}
