package org.stockfold.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds a computed figure for a table that people read. The levels of a rule never pass through here. */
public final class SheetFigures {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final int SHARE_DECIMALS = 4;
    private static final int MOST_SHARE_DECIMALS = 12;

    private SheetFigures() {}

    /** Two decimals, or four significant digits where that is more. */
    public static double amount(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 10 ? exact.setScale(2, RoundingMode.HALF_UP) : exact.round(FOUR_DIGITS))
                .doubleValue();
    }

    /** Four decimals, or two digits of what a share near 1 lacks. It rounds down, so a missed target never looks met. */
    public static double share(double value) {
        double lacking = 1 - value;
        int decimals = lacking > 0 ? (int) Math.ceil(-Math.log10(lacking)) + 1 : 0;
        return BigDecimal.valueOf(value)
                .setScale(MOST_SHARE_DECIMALS, RoundingMode.HALF_UP)
                .setScale(Math.min(MOST_SHARE_DECIMALS, Math.max(SHARE_DECIMALS, decimals)), RoundingMode.FLOOR)
                .doubleValue();
    }
}
