package org.geosparqlproxy.it.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.geosparqlproxy.it.support.Eventually;

/**
 * The workbench in a browser tab. Closing it fails the test if the console had an error, a dialog
 * opened, or a request went to another host.
 */
final class Tab implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;

  private static final String PAINTED_PIXELS =
      """
      canvas => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data
          .filter((value, index) => index % 4 === 3 && value > 0).length""";

  final Page page;
  private final BrowserContext context;
  private final List<String> faults = new ArrayList<>();

  Tab(BrowserContext context, URI address) {
    this.context = context;
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    context.setDefaultTimeout(PATIENCE_MILLIS);
    page = context.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text());
          }
        });
    page.onDialog(
        dialog -> {
          faults.add("A dialog: " + dialog.message());
          dialog.dismiss();
        });
    String home = address.resolve("/").toString();
    context.onRequest(
        request -> {
          if (!request.url().replaceFirst("^blob:", "").startsWith(home)) {
            faults.add("A request to " + request.url());
          }
        });
    page.navigate(address.toString());
    assertThat(find(".CodeMirror")).containsText("{");
    awaitIdle();
  }

  Locator find(String selector) {
    return page.locator(selector);
  }

  void press(String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
  }

  /** Replaces the query, as a paste would. */
  void write(String query) {
    find(".CodeMirror").click();
    page.keyboard().press("ControlOrMeta+a");
    page.keyboard().insertText(query);
    Eventually.holds(() -> Assertions.assertThat(query()).isEqualTo(query));
  }

  String query() {
    return (String) find(".CodeMirror").evaluate("editor => editor.CodeMirror.getValue()");
  }

  void run(String query) {
    write(query);
    run();
  }

  void run() {
    page.keyboard().press("Control+Enter");
    awaitIdle();
  }

  void awaitIdle() {
    assertThat(find("#cancel")).isDisabled();
  }

  /** Waits until one of Leaflet's panes has something painted on it. */
  void assertPainted(String pane) {
    Locator canvas = find(".leaflet-" + pane + "-pane canvas");
    Eventually.holds(
        () -> Assertions.assertThat((Integer) canvas.evaluate(PAINTED_PIXELS)).isGreaterThan(50));
  }

  /** A place on the map, as fractions of its width and height. */
  void pointAt(double right, double down) {
    BoundingBox map = find("#map").boundingBox();
    page.mouse().move(map.x + right * map.width, map.y + down * map.height);
  }

  void clickAt(double right, double down) {
    pointAt(right, down);
    page.mouse().down();
    page.mouse().up();
  }

  String download(String button) throws IOException {
    return Files.readString(page.waitForDownload(() -> press(button)).path());
  }

  /** The browser logs each refusal by the server as an error of its own. */
  void expectRefusal(int status) {
    Assertions.assertThat(faults.removeIf(fault -> fault.contains("status of " + status))).isTrue();
  }

  void screenshot(String name) {
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", name + ".png")));
  }

  @Override
  public void close() {
    context.close();
    Assertions.assertThat(faults).isEmpty();
  }
}
