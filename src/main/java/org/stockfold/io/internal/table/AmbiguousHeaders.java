package org.stockfold.io.internal.table;

import java.util.List;

/** Settles the headers that mean different things in different systems, by the other columns and the first values. */
final class AmbiguousHeaders {
    private AmbiguousHeaders() {}

    static void settle(Layout layout) {
        HeaderRows rows = layout.rows();
        Layout.Column max = layout.columns().get(Field.MAX);
        if (max != null
                && !max.named()
                && !layout.has(Field.MIN)
                && !layout.has(Field.MAX_STOCK)
                && KnownHeaders.candidates(max.header()).containsKey(Field.MAX_STOCK)) {
            layout.columns().put(Field.MAX_STOCK, max);
            layout.columns().remove(Field.MAX);
        }
        layout.keepIf(
                Field.PRICE_UNIT,
                layout.has(Field.UNIT_COST) && holdsPriceUnits(rows.examples(layout.index(Field.PRICE_UNIT))));
        // "Stock qty" is otherwise the stock on hand.
        layout.keepIf(
                Field.BASE_QUANTITY,
                !layout.has(Field.UNIT_FACTOR)
                        && ((layout.has(Field.UNIT) && layout.has(Field.STOCK_UNIT))
                                || !layout.wholeHeader(Field.BASE_QUANTITY).equals("stockqty")));
        layout.keepIf(
                Field.QUANTITY_IN,
                !layout.has(Field.OUT_OF_STOCK) && !layout.has(Field.IN_STOCK) && !layout.has(Field.DAYS_OUT_OF_STOCK));
        boolean routes = layout.has(Field.FROM_PLACE)
                && layout.has(Field.TO_PLACE)
                && rows.examples(layout.index(Field.TO_PLACE)).stream()
                        .allMatch(text -> DateText.readings(text).isEmpty());
        layout.keepIf(Field.FROM_PLACE, routes);
        layout.keepIf(Field.TO_PLACE, routes);
        for (Field flag : List.of(Field.DISCONTINUED, Field.ACTIVE, Field.STOCKED, Field.NON_STOCK)) {
            layout.keepIf(flag, rows.examples(layout.index(flag)).stream().noneMatch(text -> Numbers.whole(text) > 1));
        }
    }

    /** "Price unit" is the units that a price is for in some systems, and the price of a unit in others. */
    private static boolean holdsPriceUnits(List<String> texts) {
        return 2
                                * texts.stream()
                                        .filter(text -> text.matches("0|10*([,.' ]000)?([.,]0+)?"))
                                        .count()
                        >= texts.size()
                && texts.stream().noneMatch(text -> text.matches(".*[.,]0*[1-9].*"));
    }
}
