package org.stockfold.io.internal.table;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** The largest tables that are read. Each lies above what planners bring, and a table past one is refused at once. */
final class TableLimits {
    static final long FILE_BYTES = 4_000_000_000L;
    static final int ROWS = 50_000_000;
    static final int COLUMNS = 16_384;
    static final int CELL_LENGTH = 32_767;
    static final int ITEMS = 2_000_000;
    static final int PERIODS = 20_000;
    static final long ITEM_PERIODS = 500_000_000;
    static final double NUMBER = 1e18;

    /** Real workbooks unpack to about ten times their size. */
    static final int UNPACK_RATIO = 100;

    /** Below this size a workbook is harmless whatever its ratio. */
    static final long UNPACK_ALLOWANCE = 20_000_000;

    private TableLimits() {}

    /** Refuses a count above its limit; {@code what} is a plural such as "items". */
    static void check(String place, long count, long limit, String what, String fix) {
        if (count > limit) {
            throw new InvalidInputException(place + ": more than " + Words.number((double) limit) + " " + what
                    + ", which is the limit. " + fix);
        }
    }

    static void checkSize(String place, int items, int periods) {
        check(place, items, ITEMS, "items", "Split the catalogue.");
        long cells = (long) items * periods;
        String fix = "Use a longer --period or a later --history-start.";
        check(place, cells, ITEM_PERIODS, "items times periods", fix);
        if (cells * Double.BYTES > Runtime.getRuntime().maxMemory() / 2) {
            throw new InvalidInputException(place + ": " + Words.count(items, "item") + " over "
                    + Words.count(periods, "period") + " do not fit in memory. Give Java more with -Xmx. Or: " + fix);
        }
    }
}
