package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Every kind of report, written by its command and read in a browser. */
class ReportBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
    private static final String PARTS = " examples/parts.csv --fill-rate 95% --order-cost 20 --holding-rate 25%/year";

    private static Browser browser;

    @TempDir
    Path folder;

    /** Not before all tests, since only a single test's reason for being skipped is reported. */
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Browser();
        }
    }

    @AfterEach
    void thereWasNoConsoleMessageAndNoRequest() throws IOException {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    private void open(int exitCode, String command, Path... files) {
        StringWriter text = new StringWriter();
        String[] arguments = Stream.of(
                        Stream.of(command.split(" ")),
                        Stream.of(files).map(Path::toString),
                        Stream.of("--out", folder.toString()))
                .flatMap(each -> each)
                .toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), arguments))
                .as(text.toString())
                .isEqualTo(exitCode);
        browser.open(folder.resolve("report.html"));
    }

    private Path changed(String example, String from, String to) throws IOException {
        String text = Files.readString(Path.of("examples", example));
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("changed-" + example), text.replace(from, to));
    }

    private static String openFirstRow() {
        browser.find("#rows button").click();
        return browser.find("dialog[open]").getDomProperty("textContent");
    }

    private static List<String> column(int number) {
        return browser.texts("#rows td:nth-child(" + number + ")");
    }

    private static List<Double> figures(int number) {
        return column(number).stream()
                .map(cell -> Double.valueOf(cell.replaceAll("[,%]", "")))
                .toList();
    }

    private static void sortBy(int number) {
        browser.find("#grid-body th:nth-child(" + number + ") button").click();
    }

    @Test
    void planSortsFiltersPagesAndOpensAnItem() {
        open(0, "solve" + PARTS);
        assertThat(browser.texts(".figures dt"))
                .containsExactly("Cost", "Stock value", "Fill rate", "Saving", "Gap to optimal");
        assertThat(browser.texts(".chart svg")).hasSize(2);
        assertThat(figures(4)).hasSize(25).isSortedAccordingTo(Comparator.reverseOrder());

        sortBy(8);
        assertThat(figures(8)).isSortedAccordingTo(Comparator.reverseOrder());
        sortBy(8);
        assertThat(figures(8)).isSorted();
        sortBy(1);
        assertThat(column(1)).isSorted();
        browser.find("#next").click();
        assertThat(browser.texts("#count")).containsExactly("26 to 40 of 40 items");

        browser.find("#search").sendKeys("BEARING 6204");
        assertThat(column(1)).containsExactly("BRG-101");
        assertThat(openFirstRow())
                .contains(
                        "Every month, if on hand plus on order is",
                        "The target for the fill rate binds",
                        "next best",
                        "History and fit",
                        "Fitted mean",
                        "Cost at other levels");
    }

    @Test
    void policiesInUseCanBeNarrowedToThoseThatMissATarget() {
        open(0, "evaluate" + PARTS);
        assertThat(browser.texts("h1").get(0)).contains("miss a target");

        browser.find("#filter").sendKeys("Misses");
        assertThat(figures(5)).isNotEmpty().allMatch(fillRate -> fillRate < 95);
        assertThat(openFirstRow()).contains("It misses a target: the fill rate is");
    }

    @Test
    void planThatCannotBeKeptNamesTheLeastChange() throws IOException {
        Path table = Files.writeString(folder.resolve("one.csv"), "Item,2025-01,2025-02,2025-03\nA,3,5,4\n");
        open(3, "solve --lead-time 0 --unit-cost 2000 --holding-rate 20%/year --fill-rate 95% --budget 1000", table);

        assertThat(browser.texts("h1").get(0)).startsWith("No plan");
        assertThat(browser.texts(".meter.broken").get(0)).contains("Budget", "against a limit of 1,000, over by");
        assertThat(browser.texts("section p"))
                .anyMatch(text -> text.startsWith("The least change that would do: raise the budget to"));
    }

    @Test
    void calendarIsChartedByWeek() throws IOException {
        open(
                0,
                "solve",
                changed(
                        "warehouse.json",
                        "{\"budget\": 6000, \"fillRate\": \"98%\"}",
                        "{\"capacity\": {\"mode\": \"calendar\", \"amount\": 5000}}"));

        assertThat(browser.texts("h2")).contains("Capacity by week");
        assertThat(browser.texts(".chart svg")).anyMatch(text -> text.contains("Limit: 5,000"));
    }

    @Test
    void limitWithGroupsGetsAChartAndATable() throws IOException {
        open(0, "solve", changed("named-limits.json", "chilled", HOSTILE));

        assertThat(browser.texts(".meter h3")).containsExactly("racking", "critical");
        assertThat(browser.texts("h2")).contains("Limit \"workload\"");
        assertThat(browser.texts("section:not(#grid) td:first-child")).contains("boxes", "labels", HOSTILE);
        assertThat(browser.texts(".chart svg").get(0)).contains("boxes", "Limit");
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void gradientSearchShowsItsPath() {
        open(0, "solve examples/continuous.json");
        browser.find("#search").sendKeys("kwon");

        assertThat(openFirstRow()).contains("Path of the gradient search");
    }

    @Test
    void hostileNameStaysText() throws IOException {
        Path problem = changed("safety-factor.json", "item-1", HOSTILE);
        open(0, "solve", problem);
        assertThat(browser.texts("section:not(#grid) td")).contains(HOSTILE);
        browser.find("#search").sendKeys("onerror");
        assertThat(column(1)).containsExactly(HOSTILE);

        openFirstRow();
        assertThat(browser.texts("#item-name")).containsExactly(HOSTILE);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void sweepShowsWhereThePriceFallsToZero() throws IOException {
        open(
                0,
                "sweep --limit budget --from 26000 --to 30000 --points 3",
                changed("safety-factor.json", "item-1", HOSTILE));

        assertThat(browser.texts(".figures div")).anyMatch(text -> text.startsWith("Price falls to 027,4"));
        assertThat(browser.texts("figure h3"))
                .containsExactly(
                        "Cost of the best plan", "Cost by part", "Shadow price", "Review cycle", "Safety factor");
        assertThat(browser.texts("svg text")).contains(HOSTILE);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void backtestSetsPromisedAgainstDelivered() {
        open(0, "backtest" + PARTS);
        assertThat(browser.texts("h1").get(0))
                .matches("The plan promised a fill rate of [\\d.]+% and delivered [\\d.]+%");
        assertThat(browser.texts(".chart svg")).hasSize(3).allMatch(text -> text.contains("Textbook formula"));

        sortBy(6);
        assertThat(figures(6)).isSortedAccordingTo(Comparator.reverseOrder());
        browser.find("#search").sendKeys("brg-101");
        assertThat(openFirstRow()).contains("BRG-101", "Units short");
    }

    @Test
    void networkShowsEachControllerOverTime() throws IOException {
        open(0, "network --no-tune", changed("network.json", "Harbour", HOSTILE));
        assertThat(browser.texts("section:not(#grid) td:first-child")).contains("static", "centralized", "distributed");
        assertThat(browser.texts("figure h3")).contains("Demand and forecast", "Safety factors");
        assertThat(browser.texts("option")).contains("distributed at " + HOSTILE);

        browser.find(".chart-sets select").sendKeys(Keys.END);
        sortBy(2);
        assertThat(figures(2)).hasSize(5).isSortedAccordingTo(Comparator.reverseOrder());
        browser.find("#search").sendKeys("station");
        assertThat(openFirstRow()).contains("Station", "Mean stock");
    }
}
