package org.stockfold.io.internal.table;

/** What a line's status says. Where columns disagree, the earlier constant wins. */
enum LineStatus {
    /** A draft, a quote or a failed order: it never was demand. */
    OTHER,
    /** Cancelled, refunded or returned. */
    UNDONE,
    UNKNOWN,
    COUNTS;

    private static final Meanings<LineStatus> WORDS = new Meanings<>("statuses.txt", UNKNOWN);

    static LineStatus of(String text) {
        return text.isEmpty() ? COUNTS : WORDS.of(text);
    }

    LineStatus with(LineStatus other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
