package org.stockfold.io.internal.table;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The order of day, month and year in a date such as 03/04/24. */
enum DateOrder {
    DMY,
    MDY,
    YMD;

    static final String FIX = "Give --date-order dmy or --date-order mdy (or ymd).";

    static @Nullable DateOrder stated(TableOptions options) {
        String order = options.choice(TableOption.DATE_ORDER, "dmy", "mdy", "ymd");
        return order.isEmpty() ? null : valueOf(order.toUpperCase(Locale.ROOT));
    }

    /** The orders in which people write a date of this form. Month first is not written with points. */
    static Set<DateOrder> usualFor(String text) {
        if (text.matches("\\D*\\d\\d?\\.\\d.*")) {
            return EnumSet.of(DMY);
        }
        return text.matches("\\D*\\d\\d-\\d\\d-\\d\\d(\\D.*)?") ? EnumSet.allOf(DateOrder.class) : EnumSet.of(DMY, MDY);
    }

    String note(String table) {
        return table + ": dates were read as " + words() + ". --date-order sets the order.";
    }

    String words() {
        return switch (this) {
            case DMY -> "day, month, year";
            case MDY -> "month, day, year";
            case YMD -> "year, month, day";
        };
    }
}
