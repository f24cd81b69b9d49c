package org.stockfold.report.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** A phrase of the summary, with the sign that a terminal may lack. It must hold no text of the user's. */
    static String typeset(String phrase) {
        return phrase.replace("+/-", "±");
    }

    static List<String> typeset(List<String> phrases) {
        return phrases.stream().map(Format::typeset).toList();
    }
}
