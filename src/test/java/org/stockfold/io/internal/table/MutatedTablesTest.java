package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;

/** Whatever is done to a table, it gives sound contents or an error that a planner can read. */
class MutatedTablesTest extends Tables {
    private static final int ROUNDS = Integer.getInteger("rounds", 300);
    private static final List<String> TABLES = List.of(
            "SKU,Store,Cost,Lead time (days),Min,Max,Launch,Days out of stock,2024-01,2024-02,2024-03\nA,N,1.5,7,1,4,2024-02-10,3,0,2,-1\nA,S,2,14,0,3,,0,,OOS,5\n",
            "item;date;qty;price;OOS;status\nA;30/01/2024;3;1,50;no;open\nb;02/02/2024;1;2;yes;open\nA;09/03/2024;-3;1,50;no;cancelled\nB;10/03/2024;2;0;;\n",
            "part,Weekly demand,sd,Holding rate (%/year),Fill rate,Lead time,Lead time sd\nA,5,3,20,95%,2 weeks,1 day\nB,0.1,0,25,0.9,0,0\n",
            "sku,year,week,qty,Stockout days\nA,2023,52,4,0\nA,2024,1,-1,2\nB,2024,3,7,9\n",
            "Title\nsku,cost,2023,,\n,EUR,wk 51,wk 52,wk 1\nA,1,2,3,4\nTotal,,2,3,4\n");
    private static final List<String> TEXTS = List.of(
            "",
            "\"",
            ",",
            ";",
            "\n",
            "-",
            "0",
            "1e18",
            "-1e18",
            "1e-320",
            "1.234",
            "1,234",
            "NaN",
            "n/a",
            "OOS",
            "%",
            "=1",
            "\0",
            "\uFEFF",
            "1950-01-01",
            "2099-12-31",
            "03/04/24",
            "2024-W53",
            "2024",
            "Jan",
            "week 0",
            "year 9999",
            "Q9",
            "9999",
            "date",
            "qty",
            "sku",
            "Total");
    private static final List<String> OPTIONS = List.of(
            "",
            "",
            "",
            "'period':'week'",
            "'period':'day'",
            "'period':'quarter'",
            "'period':'99 years'",
            "'historyEnd':'2024-02-10'",
            "'historyStart':'2024-02-03'",
            "'blanks':'unknown'",
            "'dateOrder':'ymd'",
            "'headerRow':2",
            "'idColumns':['B','A']",
            "'periodColumns':'E:B','period':'month'",
            "'exclude':'A'",
            "'columns':{'date':'C'}",
            "'ignoreColumns':'A'");

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String mutated(Random random) {
        String text = any(TABLES, random);
        for (int edits = random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = from + random.nextInt(Math.min(text.length() - from, random.nextInt(8) == 0 ? 200 : 3) + 1);
            if (random.nextInt(3) > 0) {
                while (from > 0 && ",;\n".indexOf(text.charAt(from - 1)) < 0) {
                    from--;
                }
                for (to = from; to < text.length() && ",;\n".indexOf(text.charAt(to)) < 0; ) {
                    to++;
                }
            }
            text = text.substring(0, from) + any(TEXTS, random) + text.substring(to);
        }
        return text;
    }

    private static boolean isRead(Supplier<TableContents> reading, String what) {
        TableContents contents;
        try {
            contents = reading.get();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.problems())
                    .as(what)
                    .isNotEmpty()
                    .allMatch(problem -> problem.endsWith(".") && !problem.contains("Exception"));
            assertThat(refusal.getMessage()).as(what).containsAnyOf(".csv", ".xlsx", "--");
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError(what, crash);
        }
        assertThat(ids(contents)).as(what).isNotEmpty().doesNotHaveDuplicates().doesNotContain("");
        contents.items()
                .forEach(row -> assertThat(row.fields().toString())
                        .as(what)
                        .doesNotContainPattern("(mean|sd|shape|Cost)\":\"?(NaN|Infinity)"));
        if (contents.history() != null) {
            int periods = contents.history().labels().size();
            for (DemandSeries series : contents.history().series().values()) {
                double[] quantities = series.quantities();
                double[] exposures = series.exposures();
                assertThat(quantities)
                        .as(what)
                        .hasSize(periods)
                        .hasSameSizeAs(exposures)
                        .isNotEmpty();
                assertThat(IntStream.range(0, periods)
                                .allMatch(i -> quantities[i] >= 0
                                        && Double.isFinite(quantities[i])
                                        && exposures[i] <= 1
                                        && (exposures[i] > 0 || (exposures[i] == 0 && quantities[i] == 0))))
                        .as(what)
                        .isTrue();
            }
        }
        return true;
    }

    @Test
    void mutatedText() {
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String table = mutated(random);
            String history = random.nextInt(4) == 0 ? mutated(random) : "";
            String options = any(OPTIONS, random);
            read += isRead(
                            () -> history.isEmpty() ? read(table, options) : readBoth(table, history, options),
                            table + "\n" + history + "\n" + options)
                    ? 1
                    : 0;
        }
        assertThat(read).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    @Test
    void mutatedWorkbooks() throws IOException {
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < ROUNDS / 10; round++) {
            String table = mutated(random).replace(';', ',').replaceAll("\\d*(\\.\\d*){2,}|(?<!\\d)\\.(?!\\d)", "x");
            byte[] bytes = WorkbookTest.workbook(workbook -> WorkbookTest.sheet(workbook, "Data", table.split("\n")));
            if (round % 2 == 0) {
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
            }
            Path file = Files.write(folder.resolve("t.xlsx"), bytes);
            read += isRead(() -> TableReader.read(file, null, TableOptions.NONE), table) ? 1 : 0;
        }
        assertThat(read).isBetween(1, ROUNDS / 10 - 1);
    }
}
