package org.stockfold.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/**
 * Finds unit costs from the prices of a log's lines. A price may be for a stock unit, for the line's own unit such as a
 * box, or for the whole line. The header suggests one; the right one keeps an item's unit cost the same from line to line.
 */
final class LineCosts {
    private static final List<Basis> BASES = List.of(Basis.values());
    private static final double SAME = 0.02;

    /** Another basis must win against the header's twice as often as it loses, and this much more. */
    private static final int MARGIN = 2;

    private final Table table;

    /** The times that an item's unit cost stayed the same on the first basis, and not on the second. */
    private final int[][] wins = new int[BASES.size()][BASES.size()];

    private boolean boxed;
    private @Nullable Basis basis;

    private enum Basis {
        STOCK_UNIT("a stock unit"),
        LINE_UNIT("the line's own unit, such as a box"),
        LINE("the whole line");

        private final String words;

        Basis(String words) {
            this.words = words;
        }

        String option() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        double unitCost(double price, double units, double factor) {
            return price / (this == STOCK_UNIT ? 1 : this == LINE_UNIT ? factor : units);
        }
    }

    /** One item's priced lines. */
    final class Sums {
        private final double[] values = new double[BASES.size()];
        private final double[] last = new double[BASES.size()];
        private double units;

        void add(double price, double lineUnits, double factor) {
            if (!(price > 0 && lineUnits > 0)) {
                return;
            }
            int agreeing = 0;
            for (int i = 0; i < values.length; i++) {
                double cost = BASES.get(i).unitCost(price, lineUnits, factor);
                agreeing |= Math.abs(cost - last[i]) <= SAME * cost ? 1 << i : 0;
                last[i] = cost;
                values[i] += lineUnits * cost;
            }
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    wins[i][j] += (agreeing >> i) & ~(agreeing >> j) & 1;
                }
            }
            boxed |= factor != 1;
            units += lineUnits;
        }

        /** The mean weighted by quantity; NaN without a priced line. Call it once every line of the log is added. */
        double unitCost() {
            return units == 0
                    ? Double.NaN
                    : new BigDecimal(values[BASES.indexOf(basis())] / units)
                            .round(new MathContext(9))
                            .doubleValue();
        }
    }

    LineCosts(Table table) {
        this.table = table;
    }

    /** The field that gives a line's price; the table may lack it. */
    static Field field(Layout layout) {
        return Stream.of(Field.COST_TOTAL, Field.LINE_TOTAL)
                .filter(layout::has)
                .findFirst()
                .orElse(Field.UNIT_COST);
    }

    private Basis basis() {
        if (basis == null) {
            String stated = table.options()
                    .choice(
                            TableOption.COST_PER,
                            BASES.stream().map(Basis::option).toArray(String[]::new));
            basis = BASES.stream()
                    .filter(each -> each.option().equals(stated))
                    .findFirst()
                    .orElseGet(this::likeliest);
        }
        return basis;
    }

    private Basis likeliest() {
        Field field = field(table.layout());
        String header = table.layout().header(table.layout().index(field));
        // Amazon's "item-price" is for the whole line.
        Basis suggested = field.isTotal() || header.equals("item-price") ? Basis.LINE : Basis.LINE_UNIT;
        Basis best = suggested;
        for (Basis each : List.of(Basis.LINE_UNIT, Basis.STOCK_UNIT, Basis.LINE)) {
            best = wins(each, best) >= 2L * wins(best, each) + MARGIN ? each : best;
        }
        String text = table.name() + ": " + Words.quoted(header) + " was read as the price of " + best.words;
        String fix = ". --cost-per stock-unit, line-unit or line changes that.";
        if ((best == Basis.LINE) != (suggested == Basis.LINE)) {
            table.findings().warn(text + ", since only then is an item's unit cost steady" + fix);
        } else if (boxed
                && best != Basis.LINE
                && wins(best, best == Basis.STOCK_UNIT ? Basis.LINE_UNIT : Basis.STOCK_UNIT) < MARGIN) {
            table.findings().warn(text + ", though the lines do not tell" + fix);
        } else if (boxed || best == Basis.LINE) {
            table.findings().note(text + fix);
        }
        return best;
    }

    private int wins(Basis one, Basis other) {
        return wins[BASES.indexOf(one)][BASES.indexOf(other)];
    }
}
