package org.stockfold.io.internal.table;

import java.util.Locale;
import org.stockfold.support.internal.Words;

/** A setting that settles how a table is read, with its key in a problem file and its flag on the command line. */
public enum TableOption {
    ID_COLUMNS,
    IGNORE_COLUMNS,
    EXCLUDE,
    SHEET,
    HISTORY_SHEET,
    HEADER_ROW,
    ENCODING,
    DELIMITER,
    DECIMAL_MARK,
    DATE_ORDER,
    PERIOD,
    PERIOD_COLUMNS,
    HISTORY_START,
    HISTORY_END,
    BLANKS,
    ID_CASE,
    MIN_RULE,
    KEEP,
    DROP,
    ISSUES,
    COST_PER,
    DUPLICATES,
    SPIKES,
    SKIP_BAD_ROWS;

    /** Its key in a problem file. */
    public String key() {
        return Words.key(this);
    }

    /** Its flag on the command line. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
