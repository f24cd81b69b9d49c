package org.stockfold.io.internal.table;

import java.util.List;

/** The lines of a log that have the same types and statuses, with their counts and what is done with them. */
final class LineGroup {
    /** What is done with a line, by the direction of its quantity. */
    enum Use {
        BOTH_WAYS("demand"),
        OUTGOING("demand where stock goes out"),
        RETURNS("returns"),
        INCOMING_RETURNS("returns where stock comes in"),
        NONE("left out");

        private final String words;

        Use(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    final String typeText;
    final LineType type;
    final List<String> statusTexts;
    final LineStatus status;

    /** Whether the quantity stands in the column for incoming stock. */
    final boolean incoming;

    long lines;
    long positive;
    long negative;
    double units;
    double netUnits;

    /** By the type alone. */
    Use use = Use.BOTH_WAYS;

    boolean statusCounts = true;

    LineGroup(String typeText, LineType type, List<String> statusTexts, LineStatus status, boolean incoming) {
        this.typeText = typeText;
        this.type = type;
        this.statusTexts = statusTexts;
        this.status = status;
        this.incoming = incoming;
    }

    void count(double quantity) {
        lines++;
        positive += quantity > 0 ? 1 : 0;
        negative += quantity < 0 ? 1 : 0;
        units += Math.abs(quantity);
        netUnits += quantity;
    }

    /** Whether its status leaves no doubt that it happened, so that it may speak for the whole log. */
    boolean isLive() {
        return status.compareTo(LineStatus.UNDONE) > 0 && !incoming;
    }

    /** The units demanded by a line on which {@code out} leave the stock; NaN if the line is left out. */
    double demand(double out) {
        if (!statusCounts && status == LineStatus.UNDONE && use != Use.NONE) {
            // A cancelled order still shows that the item was on sale that day.
            return 0;
        }
        return switch (statusCounts ? use : Use.NONE) {
            case BOTH_WAYS -> out;
            case OUTGOING -> out >= 0 ? out : Double.NaN;
            case RETURNS -> 0.0 - Math.abs(out);
            case INCOMING_RETURNS -> out <= 0 ? out : Double.NaN;
            case NONE -> Double.NaN;
        };
    }
}
