package org.stockfold.io.internal.table;

import java.util.EnumSet;

/** What a line's type, or the route of a stock move, says. Where columns disagree, the earlier constant wins. */
enum LineType {
    /** A receipt, transfer, adjustment or anything else that is known not to be demand. */
    OTHER,
    RETURN,
    /** Stock that comes in, for no stated reason. */
    INCOMING,
    ORDER,
    SHIPMENT,
    INVOICE,
    /** Demand that is not one of the stages of a sale. */
    DEMAND,
    /** Chosen with {@code --keep}. */
    KEPT,
    /** A move to a place that is not known. */
    ELSEWHERE,
    UNKNOWN,
    /** The line has no type, or one that says nothing. */
    SILENT;

    private static final Meanings<LineType> WORDS = new Meanings<>("types.txt", UNKNOWN);
    private static final Meanings<Place> PLACES = new Meanings<>("places.txt", Place.UNKNOWN);

    private enum Place {
        CUSTOMER,
        OUTSIDE,
        PRODUCTION,
        OWN,
        UNKNOWN
    }

    static LineType of(String text) {
        return text.isEmpty() ? SILENT : WORDS.of(text);
    }

    static LineType ofRoute(String fromText, String toText) {
        Place from = PLACES.of(fromText);
        Place to = PLACES.of(toText);
        if (fromText.isEmpty() && toText.isEmpty()) {
            return SILENT;
        }
        if (from == Place.CUSTOMER && to != Place.CUSTOMER && to != Place.OUTSIDE) {
            return RETURN;
        }
        // What goes from a supplier straight to a customer never is in stock.
        if (from == Place.OUTSIDE || from == Place.PRODUCTION) {
            return OTHER;
        }
        if (to == Place.CUSTOMER || to == Place.PRODUCTION || toText.isEmpty()) {
            return DEMAND;
        }
        return fromText.isEmpty() ? INCOMING : to == Place.UNKNOWN ? ELSEWHERE : OTHER;
    }

    /** The end of a move that tells most about it, such as "to Customers". */
    static String route(String from, String to) {
        boolean byOrigin = to.isEmpty()
                || EnumSet.of(Place.CUSTOMER, Place.OUTSIDE, Place.PRODUCTION).contains(PLACES.of(from));
        return from.isEmpty() && to.isEmpty() ? "" : byOrigin ? "from " + from : "to " + to;
    }

    LineType with(LineType other) {
        return compareTo(other) <= 0 ? this : other;
    }

    boolean isStage() {
        return this == ORDER || this == SHIPMENT || this == INVOICE;
    }

    boolean isDemand() {
        return isStage() || this == DEMAND;
    }
}
