package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CleaningTest extends Tables {
    private static final String LOG = "sku,date,qty\n";

    /** One line a day for item A, from 1 January 2024. */
    private static String daily(int days, IntFunction<String> cells) {
        return IntStream.range(0, days)
                .mapToObj(day -> "A," + LocalDate.of(2024, 1, 1).plusDays(day) + "," + cells.apply(day) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aPeriodWithNoTransactionIsZeroDemand() {
        String lines = IntStream.of(1, 3, 5, 7, 9, 11)
                .mapToObj(month -> "A," + LocalDate.of(2024, month, 15) + ",800\n")
                .collect(Collectors.joining());
        TableContents year = read(LOG + lines, "'historyEnd':'2024-12'");
        assertThat(rate(year, "A")).isEqualTo(400);
        assertThat(said(year)).contains("no transaction is zero demand: 6 item periods");
        assertThat(rate(read(LOG + lines + "B,2024-12-15,1\n"), "A")).isEqualTo(400);
    }

    @Test
    void aMissingColumnOrAnEmptyCellIsZeroDemand() {
        assertThat(rate(read("sku,2024-01,2024-02,2024-03,2024-04\nA,800,,800,\n"), "A"))
                .isEqualTo(400);
        TableContents gap = read("sku,2024-01,2024-03,2024-04\nA,800,800,0\n");
        assertThat(rate(gap, "A")).isEqualTo(400);
        assertThat(said(gap)).contains("no column for 1 month: \"2024-02\"");
        assertThat(rate(read("sku,2024-01,2024-02,2024-03\nA,800,,800\n", "'blanks':'unknown'"), "A"))
                .isEqualTo(800);
    }

    @Test
    void returnsAreNetted() {
        TableContents wide = read("sku,2024-01,2024-02,2024-03\nA,10,-3,5\n");
        assertThat(quantities(wide, "A")).containsExactly(7, 0, 5);
        assertThat(said(wide)).contains("netted against the sales before them: 3 units");
        assertThat(quantities(
                        read(LOG + "A,2024-01-02,10\nA,2024-01-09,-3\nA,2024-01-30,5\n", "'period':'month'"), "A"))
                .containsExactly(12);
    }

    @Test
    void aReturnOfASaleBeforeTheHistoryIsDropped() {
        TableContents contents = read("sku,2024-01,2024-02,2024-03\nA,2,-5,4\n");
        assertThat(quantities(contents, "A")).containsExactly(0, 0, 4);
        assertThat(said(contents)).contains("before them: 2 units", "are dropped: 3 units");
    }

    @Test
    void anOrderAndItsCancellationVanishTogetherAcrossPeriods() {
        TableContents contents = read(
                LOG + "A,2024-01-01,4\nA,2024-01-20,900\nA,2024-02-11,5\nA,2024-03-02,-900\nA,2024-03-31,6\n",
                "'period':'month'");
        assertThat(quantities(contents, "A")).containsExactly(4, 5, 6);
        assertThat(said(contents)).contains("vanish together: 1 pair").doesNotContain("netted");
    }

    @Test
    void aCancellationTakesBackOneEarlierOrderOnly() {
        assertThat(quantities(read(LOG + "A,2024-01,9\nA,2024-02,9\nA,2024-03,2\nA,2024-03,-9\nA,2024-04,9\n"), "A"))
                .containsExactly(9, 0, 2, 9);
    }

    @Test
    void statusesAndTypesMarkCancellationsAndReturns() {
        String status = "sku,month,qty,status\nA,2024-01,5,Shipped\n";
        assertThat(quantities(read(status + "A,2024-02,5,Cancelled\n"), "A")).containsExactly(5, 0);
        assertThat(quantities(read(status + "A,2024-02,-5,Cancelled\n"), "A")).containsExactly(0, 0);
        assertThat(quantities(read("sku,month,qty,type\nA,2024-01,5,Sale\nA,2024-02,2,Return\n"), "A"))
                .containsExactly(3, 0);
    }

    @Test
    void daysOutOfStockAreNotZeroDemand() {
        IntFunction<String> sold = day -> day < 12 ? "1" : "0";
        String flagged =
                "sku,date,qty,Out of stock\n" + daily(120, day -> sold.apply(day) + (day >= 80 ? ",yes" : ",no"));
        assertThat(rate(read(flagged), "A")).isEqualTo(0.15);
        assertThat(rate(read(flagged, "'period':'week'"), "A")).isCloseTo(0.15 * 7, within(1e-12));
        assertThat(rate(
                        read("sku,date,qty,in_stock\n"
                                + daily(120, day -> sold.apply(day) + (day >= 80 ? ",0" : ",1"))),
                        "A"))
                .isEqualTo(0.15);
        assertThat(rate(read(LOG + daily(120, day -> day >= 80 ? "OOS" : sold.apply(day))), "A"))
                .isEqualTo(0.15);

        String days =
                IntStream.range(0, 120).mapToObj(day -> ",day " + (day + 1)).collect(Collectors.joining());
        String marked = IntStream.range(0, 120)
                .mapToObj(day -> day >= 80 ? ",OOS" : "," + sold.apply(day))
                .collect(Collectors.joining());
        TableContents wide = read("sku" + days + "\nA" + marked);
        assertThat(rate(wide, "A")).isEqualTo(0.15);
        assertThat(said(wide)).contains("out of stock do not count: 40 cells");
        assertThat(rate(read("sku,Days out of stock" + days + "\nA,40" + marked.replace("OOS", "0")), "A"))
                .isCloseTo(0.15, within(1e-9));
    }

    @Test
    void aMonthPartlyOutOfStockCountsInPart() {
        assertThat(exposures(read("sku,month,qty,Stockout days\nA,2024-04,4,10\nA,2024-05,6,0\n"), "A"))
                .containsExactly(new double[] {2.0 / 3, 1}, within(1e-12));
    }

    @Test
    void salesOnADayThatRanOutGoWithTheDay() {
        assertThat(rate(read("sku,date,qty,oos\nA,2024-01-01,4,no\nA,2024-01-02,1,yes\n", "'period':'week'"), "A"))
                .isCloseTo(28, within(1e-9));
        assertRefused("sku,date,qty,oos days\nA,2024-01-01,4,40\n", "", "more than the line's day has");
    }

    @Test
    void outOfStockThroughoutIsUnknown() {
        TableContents contents = read("sku,2024-01,2024-02\nA,OOS,out of stock\nB,1,2\n");
        assertThat(quantities(contents, "A")).containsOnly(0);
        assertThat(exposures(contents, "A")).containsOnly(0);
        assertThat(contents.warnings()).anyMatch(warning -> warning.contains("unknown for 1 item"));
    }

    @Test
    void anUnfinishedLastPeriodDoesNotPullTheMeanDown() {
        TableContents log = read(LOG + daily(73, day -> "10"), "'period':'week'");
        assertThat(rate(log, "A")).isCloseTo(70, within(1e-9));
        assertThat(said(log)).contains("2024-W11 counts as 43% of a week");
        assertThat(rate(read("sku,2024-03,2024-04\nA,90,30\n", "'historyEnd':'2024-04-10'"), "A"))
                .isCloseTo(90, within(1e-9));
        assertThat(rate(read("sku,Mar 2024,Apr 2024 (MTD)\nA,90,70\n"), "A")).isEqualTo(90);
    }

    @Test
    void aLastPeriodFarBelowTheOthersIsLeftOutUnlessTheEndIsGiven() {
        String table = "sku,Jan-24,Feb-24,Mar-24,Apr-24,May-24,Jun-24,Jul-24\nA,90,110,100,100,90,110,30\n";
        assertThat(rate(read(table), "A")).isEqualTo(100);
        assertThat(read(table).warnings()).anyMatch(warning -> warning.contains("--history-end"));
        assertThat(rate(read(table, "'historyEnd':'2024-07-31'"), "A")).isEqualTo(90);
    }

    @Test
    void aWeekThatEndsOnFridayIsWholeWhereNothingSellsAtWeekends() {
        String lines = daily(82, day -> day % 7 < 5 ? "1" : "skip").replaceAll(".*skip\n", "");
        assertThat(exposures(read(LOG + lines, "'period':'week'"), "A"))
                .hasSize(12)
                .containsOnly(1);
    }

    @Test
    void periodsBeforeLaunchDoNotCount() {
        TableContents blanks = read("sku,2024-01,2024-02,2024-03,2024-04\nA,,,10,10\nB,0,1,0,1\n");
        assertThat(exposures(blanks, "A")).containsExactly(0, 0, 1, 1);
        assertThat(exposures(blanks, "B")).containsOnly(1);
        assertThat(said(blanks)).contains("launch do not count: 1 item");
        assertThat(exposures(read("sku,Launch date,2024-03,2024-04,2024-05\nA,2024-04-16,0,5,10\n"), "A"))
                .containsExactly(0, 0.5, 1);
        assertThat(rate(
                        readBoth("sku,launch\nA,2024-03\nB,\n", LOG + "B,2024-01,1\nA,2024-03,8\nA,2024-04,8\n", ""),
                        "A"))
                .isEqualTo(8);
    }

    @Test
    void aPivotTablesLeadingBlanksAreZeros() {
        assertThat(exposures(read("sku,2024-01,2024-02,2024-03\nA,,,3\nB,1,,1\n"), "A"))
                .containsOnly(1);
    }

    @Test
    void aWindowKeepsOnlyWholeRecords() {
        String table = "sku,2024-01,2024-02,2024-03,2024-04\nA,1,2,3,4\n";
        assertThat(quantities(read(table, "'historyStart':'2024-01-10','historyEnd':'2024-03-20'"), "A"))
                .containsExactly(2);
        assertThat(quantities(
                        read(LOG + daily(10, day -> "" + day), "'historyStart':'2024-01-03','historyEnd':'2024-01-05'"),
                        "A"))
                .containsExactly(2, 3, 4);
        assertRefused(table, "'historyEnd':'2020-01-01'", "leave none of it");
    }

    @Test
    void theOrderOfLinesChangesNothingAndNoUnitIsLost() {
        Random random = new Random(3);
        List<String> lines = new ArrayList<>(List.of("A,2023-12-31,10000,1,x", "B,2023-12-31,10000,1,x"));
        double net = 20_000;
        for (int i = 0; i < 900; i++) {
            double quantity = (1 + random.nextInt(5)) * (random.nextInt(4) == 0 ? -0.1 : 0.1);
            net += quantity;
            lines.add("AaB".charAt(random.nextInt(3)) + ","
                    + LocalDate.of(2024, 1, 1).plusDays(random.nextInt(300)) + "," + (float) quantity + ",1."
                    + random.nextInt(99) + ",name " + i % 7);
        }
        String headers = "sku,date,qty,price,name\n";
        TableContents first = read(headers + String.join("\n", lines));
        Collections.shuffle(lines, random);
        assertThat(essence(read(headers + String.join("\n", lines)))).isEqualTo(essence(first));
        assertThat(Arrays.stream(quantities(first, "A")).sum()
                        + Arrays.stream(quantities(first, "B")).sum())
                .isCloseTo(net, within(1e-6));
    }

    @Test
    void aLogOfNothingButReturnsIsRefused() {
        assertRefused(LOG + "A,2024-01-01,-4\nA,2024-01-02,-1\n", "'issues':'positive'", "most lines are returns");
    }
}
