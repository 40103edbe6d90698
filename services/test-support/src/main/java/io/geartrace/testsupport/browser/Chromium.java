package io.geartrace.testsupport.browser;

import java.io.File;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The one headless Chromium of this JVM. Browser and driver come from the PATH; nothing is downloaded. */
final class Chromium {
    /** Held so that its level stays: Selenium warns of every browser whose DevTools version it does not know. */
    private static final java.util.logging.Logger SELENIUM = java.util.logging.Logger.getLogger("org.openqa.selenium");

    private static @Nullable ChromeDriver driver;

    private Chromium() {}

    static synchronized ChromeDriver shared() {
        if (driver == null) {
            SELENIUM.setLevel(Level.SEVERE);
            var service = new ChromeDriverService.Builder()
                    .usingDriverExecutable(onPath("chromedriver"))
                    .usingAnyFreePort()
                    .build();
            driver = new ChromeDriver(service, options());
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeOptions options() {
        var logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        var options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless=new",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--hide-scrollbars");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium's sandbox refuses to start as root.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs", Map.of("credentials_enable_service", false, "profile.password_manager_leak_detection", false));
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }

    private static File onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        names[0] + " is not on the PATH; install chromium and chromium-driver"));
    }
}
