package modulo.cli.workbench.browser;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The page in headless Chromium, and what a user does to it. */
final class Page implements AutoCloseable {
  private static final String GRAPH = "document.getElementById('graph')._cyreg.cy";

  private final ChromeDriver driver;

  /** Both programs are named, so Selenium has none to download. */
  Page() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1440,1000",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  void open(URI address) {
    driver.get(address.toString());
    await("#examples", "journey.sccp");
  }

  /** Leaves the page, so that it outlives neither its server nor its test. */
  void leave() {
    driver.get("about:blank");
    // Requests that leaving cut short are no faults of the next test.
    errors();
  }

  /** Waits until an element that fits the selector shows the text. */
  void await(String selector, String text) {
    until(
        () -> texts(selector).stream().anyMatch(each -> each.contains(text)),
        selector + " to show " + text);
  }

  void until(BooleanSupplier condition, String what) {
    new WebDriverWait(driver, Duration.ofSeconds(40), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> what + "; the page shows: " + texts("#notice, #details") + errors())
        .until(unused -> condition.getAsBoolean());
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Clicks the first button with this text within the element of this id. */
  void click(String id, String text) {
    By button = By.xpath("//*[@id='%s']/descendant-or-self::button[.='%s']".formatted(id, text));
    until(
        () -> {
          List<WebElement> found = driver.findElements(button);
          boolean ready = !found.isEmpty() && found.get(0).isEnabled();
          if (ready) {
            found.get(0).click();
          }
          return ready;
        },
        "the button " + text);
  }

  void command(String text) {
    enter("command", text);
  }

  /** Waits for the running job to end, since the session would refuse another. */
  void enter(String field, String text) {
    until(() -> !driver.findElement(By.id("stop")).isEnabled(), "the session to be idle");
    driver.findElement(By.id(field)).sendKeys(text, Keys.ENTER);
  }

  void type(String text) {
    driver.findElement(By.className("CodeMirror")).click();
    new Actions(driver).sendKeys(text).perform();
  }

  void clickState(int state) {
    clickCanvas("cy.$id('%d').renderedPosition()".formatted(state));
  }

  void clickStep(int from, int to) {
    clickCanvas(
        "cy.$('edge[source=\"%d\"][target=\"%d\"]').renderedMidpoint()".formatted(from, to));
  }

  private void clickCanvas(String point) {
    List<?> offset =
        (List<?>)
            driver.executeScript(
                "const cy = %s, at = %s;".formatted(GRAPH, point)
                    + "return [at.x - cy.width() / 2, at.y - cy.height() / 2];");
    new Actions(driver)
        .moveToElement(
            driver.findElement(By.id("graph")),
            ((Number) offset.get(0)).intValue(),
            ((Number) offset.get(1)).intValue())
        .click()
        .perform();
  }

  /** How many states and steps of the graph fit a selector of Cytoscape. */
  long drawn(String selector) {
    return (Long) driver.executeScript("return " + GRAPH + ".$(arguments[0]).length", selector);
  }

  /** What the browser has logged since the last call: faults of scripts, and breaches of policy. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("/api/"))
        .toList();
  }

  void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
