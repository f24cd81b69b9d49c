package org.stockfold.report.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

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

    /** "1,250" or "243.7 million", for a headline. */
    static String brief(double amount) {
        if (amount < 1e7) {
            return Phrases.amount(amount);
        }
        return amount < 1e9 ? Phrases.amount(amount / 1e6) + " million" : Phrases.amount(amount / 1e9) + " billion";
    }

    static String brief(double amount, TimeUnit unit) {
        return brief(amount) + " a " + Words.key(unit);
    }

    /** A phrase of the summary, with the sign that a terminal may lack. It must hold no text of the user's. */
    static String typeset(String phrase) {
        return phrase.replace("+/-", "±");
    }
}
