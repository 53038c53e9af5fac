package org.geosparqlproxy.it.workbench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The headless Chromium on the PATH. Playwright downloads nothing. */
final class Chromium implements AutoCloseable {
  private final Playwright playwright;
  private final Browser browser;

  private Chromium(Path executable) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    // A stray request is recorded by Tab, and can't leave the machine.
    var offline =
        List.of("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(executable).setArgs(offline));
  }

  /** With no browser, it skips the test; in CI, it fails it. */
  static Chromium launch() {
    Optional<Path> executable =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String missing = "The browser tests need chromium on the PATH";
    Assumptions.assumeTrue(executable.isPresent() || "true".equals(System.getenv("CI")), missing);
    return new Chromium(executable.orElseThrow(() -> new AssertionError(missing)));
  }

  Tab open(URI address) {
    return open(address, 1440, 860);
  }

  Tab open(URI address, int width, int height) {
    var options = new Browser.NewContextOptions().setViewportSize(width, height);
    return new Tab(browser.newContext(options), address);
  }

  @Override
  public void close() {
    browser.close();
    playwright.close();
  }
}
