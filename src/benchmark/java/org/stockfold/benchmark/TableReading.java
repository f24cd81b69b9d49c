package org.stockfold.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.io.internal.table.TableReader;

/**
 * Times the table reader on a made-up log and a made-up wide table. Run it with a small heap to see that a log's
 * memory does not grow with its lines: {@code -Xmx64m} reads 5,000,000 lines of 10,000 items.
 */
public final class TableReading {
    private static final int DAYS = 730;
    private static final int MONTHS = 36;
    private static final LocalDate START = LocalDate.of(2023, 1, 1);

    private TableReading() {}

    /** Takes {@code log LINES ITEMS} or {@code wide ITEMS}; by default a log of 5,000,000 lines and 10,000 items. */
    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("stockfold", ".csv");
        try {
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                if (args.length == 2 && args[0].equals("wide")) {
                    writeWide(out, Integer.parseInt(args[1]));
                } else {
                    writeLog(
                            out,
                            args.length == 3 ? Integer.parseInt(args[1]) : 5_000_000,
                            args.length == 3 ? Integer.parseInt(args[2]) : 10_000);
                }
            }
            long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long start = System.nanoTime();
            TableContents contents = TableReader.read(file, null, TableOptions.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
            System.gc();
            long held = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            System.out.printf(
                    Locale.ROOT,
                    "%,d MB, %,d items, %,d periods: %.1f s (%.1f s of CPU), %,d MB held in a heap of %,d MB%n",
                    Files.size(file) >> 20,
                    contents.items().size(),
                    Objects.requireNonNull(contents.history()).labels().size(),
                    seconds,
                    cpu / 1e9,
                    held >> 20,
                    Runtime.getRuntime().maxMemory() >> 20);
        } finally {
            Files.delete(file);
        }
    }

    private static void writeLog(BufferedWriter out, int lines, int items) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        out.write("Order,Date,SKU,Description,Quantity,Unit price\n");
        for (int line = 0; line < lines; line++) {
            int item = random.nextInt(items);
            int quantity = (1 + random.nextInt(12)) * (random.nextInt(50) == 0 ? -1 : 1);
            out.write(line + "," + START.plusDays((long) line * DAYS / lines) + " 12:" + (10 + line % 50) + ",S" + item
                    + ",Part " + item + "," + quantity + "," + (1 + item % 90) + "." + (item % 100) + "\n");
        }
    }

    private static void writeWide(BufferedWriter out, int items) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        out.write("SKU,Description,Unit cost,Lead time (days)");
        for (int month = 0; month < MONTHS; month++) {
            out.write("," + YearMonth.from(START).plusMonths(month));
        }
        for (int item = 0; item < items; item++) {
            out.write("\nS" + item + ",Part " + item + "," + random.nextInt(1, 50_000) / 100.0 + ","
                    + random.nextInt(1, 90));
            for (int month = 0; month < MONTHS; month++) {
                out.write("," + Math.max(0, random.nextInt(-20, 20)));
            }
        }
    }
}
