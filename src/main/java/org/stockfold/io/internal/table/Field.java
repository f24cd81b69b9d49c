package org.stockfold.io.internal.table;

import java.util.EnumSet;
import java.util.Locale;
import org.stockfold.support.internal.Words;

/** What a column can hold, in the order in which the fields get their columns. {@link KnownHeaders} names them. */
enum Field {
    DATE(Kind.LINE),
    YEAR(Kind.LINE),
    QUANTITY(Kind.LINE),
    STATUS(Kind.LINE),
    LINE_TYPE(Kind.LINE),
    OUT_OF_STOCK(Kind.LINE),
    IN_STOCK(Kind.LINE),
    DAYS_OUT_OF_STOCK(Kind.OTHER),
    ID(Kind.OTHER),
    LOCATION(Kind.OTHER),
    WAREHOUSE(Kind.OTHER),
    DESCRIPTION(Kind.TEXT, "description"),
    UNIT_COST(Kind.MONEY, "unitCost"),
    COST_TOTAL(Kind.LINE),
    PRICE(Kind.MONEY),
    LINE_TOTAL(Kind.LINE),
    LEAD_TIME(Kind.DURATION, "leadTime"),
    LEAD_TIME_SD(Kind.OTHER),
    ORDER_COST(Kind.MONEY, "costs.order"),
    HOLDING_COST(Kind.MONEY_RATE, "costs.holding"),
    HOLDING_RATE(Kind.SHARE_RATE, "costs.holdingRate"),
    BACKORDER_COST(Kind.MONEY_RATE, "costs.backorder"),
    PER_UNIT_SHORT(Kind.MONEY, "costs.perUnitShort"),
    LOST_SALE_COST(Kind.MONEY, "costs.lostSale"),
    FILL_RATE(Kind.SHARE, "service.fillRate"),
    CYCLE_SERVICE(Kind.SHARE, "service.cycleService"),
    SERVED_AT_ONCE(Kind.SHARE, "service.servedAtOnce"),
    MEAN_WAIT(Kind.DURATION, "service.meanWait"),
    MIN_ORDER(Kind.UNITS, "minOrder"),
    PACK_SIZE(Kind.UNITS, "packSize"),
    STEP(Kind.UNITS, "step"),
    REVIEW_CYCLE(Kind.OTHER),
    MODEL(Kind.TEXT, "model"),
    SHORTAGE(Kind.TEXT, "shortage"),
    POLICIES(Kind.OTHER),
    PINNED(Kind.FLAG, "pinned"),
    MIN(Kind.OTHER),
    MAX(Kind.OTHER),
    ORDER_QUANTITY(Kind.OTHER),
    MIN_REORDER_POINT(Kind.UNITS, "minReorderPoint"),
    MAX_STOCK(Kind.UNITS, "maxStock"),
    MAX_COVER(Kind.DURATION, "maxCover"),
    SHELF_LIFE(Kind.DURATION, "shelfLife"),
    STOCK_BASIS(Kind.TEXT, "stockBasis"),
    LAUNCH_DATE(Kind.OTHER),
    DEMAND_MEAN(Kind.OTHER),
    DEMAND_SD(Kind.OTHER),
    // The rest are minor: see isMinor.
    PRICE_UNIT(Kind.UNITS),
    UNIT(Kind.OTHER),
    STOCK_UNIT(Kind.OTHER),
    ITEM_STATUS(Kind.OTHER),
    ITEM_TYPE(Kind.OTHER),
    DISCONTINUED(Kind.OTHER),
    ACTIVE(Kind.OTHER),
    STOCKED(Kind.OTHER),
    NON_STOCK(Kind.OTHER),
    SUCCESSOR(Kind.OTHER),
    PREDECESSOR(Kind.OTHER),
    QUANTITY_IN(Kind.LINE),
    BASE_QUANTITY(Kind.LINE),
    UNIT_FACTOR(Kind.LINE),
    CANCELLED(Kind.LINE),
    FROM_PLACE(Kind.LINE),
    TO_PLACE(Kind.LINE),
    DOCUMENT(Kind.LINE);

    /** How a cell becomes a field of the problem file. */
    enum Kind {
        /** It describes a line of a log, not the item. */
        LINE,
        /** It is read together with other columns. */
        OTHER,
        TEXT,
        FLAG,
        UNITS,
        MONEY,
        SHARE,
        DURATION,
        MONEY_RATE,
        SHARE_RATE
    }

    private final Kind kind;
    private final String path;

    Field(Kind kind) {
        this(kind, "");
    }

    Field(Kind kind, String path) {
        this.kind = kind;
        this.path = path;
    }

    Kind kind() {
        return kind;
    }

    /** Where the value goes in an item of a problem file; empty if it does not go there as it is. */
    String path() {
        return path;
    }

    String key() {
        return Words.key(this);
    }

    /** The name that messages use. */
    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /**
     * Whether the field only qualifies others. Its headers are everyday words, so they do not mark a row as the row of
     * headers, and two of them are no fault.
     */
    boolean isMinor() {
        return compareTo(PRICE_UNIT) >= 0 || isTotal();
    }

    /** Whether it is the value of a whole line. */
    boolean isTotal() {
        return this == COST_TOTAL || this == LINE_TOTAL;
    }

    boolean isDuration() {
        return kind == Kind.DURATION || this == LEAD_TIME_SD || this == REVIEW_CYCLE;
    }

    boolean isRate() {
        return kind == Kind.MONEY_RATE || kind == Kind.SHARE_RATE || this == DEMAND_MEAN || this == DEMAND_SD;
    }

    boolean isNumber() {
        return isDuration()
                || isRate()
                || EnumSet.of(Kind.UNITS, Kind.MONEY, Kind.SHARE).contains(kind)
                || isTotal()
                || EnumSet.of(
                                QUANTITY,
                                QUANTITY_IN,
                                BASE_QUANTITY,
                                UNIT_FACTOR,
                                DAYS_OUT_OF_STOCK,
                                MIN,
                                MAX,
                                ORDER_QUANTITY)
                        .contains(this);
    }
}
