package org.stockfold.report.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Words;
import org.stockfold.io.internal.Phrases;

/** How a value is written. */
enum Format {
    /** A name, or a few words. */
    TEXT,
    /** A whole sentence, which gets a wide column. */
    SENTENCE,
    /** Money or units. */
    AMOUNT,
    /** A share from 0 to 1, as a percentage. */
    SHARE;

    String of(@Nullable Object value) {
        if (value instanceof Number number) {
            return this == SHARE ? Phrases.share(number.doubleValue()) : Phrases.amount(number.doubleValue());
        }
        return value == null ? "–" : value.toString();
    }

    /** "1,250 a year" or "243.7 million a year", for a headline. */
    static String brief(double amount, TimeUnit unit) {
        String figure = amount < 1e7
                ? Phrases.amount(amount)
                : amount < 1e9 ? Phrases.amount(amount / 1e6) + " million" : Phrases.amount(amount / 1e9) + " billion";
        return figure + " a " + Words.key(unit);
    }

    /** A phrase of the summary, with the sign that a terminal may lack. It must hold no text of the user's. */
    static String typeset(String phrase) {
        return phrase.replace("+/-", "±");
    }
}
