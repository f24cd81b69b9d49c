package org.stockfold.placement;

import com.google.auto.value.AutoValue;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.RangeChecks;
import org.stockfold.support.internal.Words;

/** Says that one stage supplies another. A stage needs the inputs of all its links, not of just one. */
@AutoValue
public abstract class Link {
    Link() {}

    /** One unit of {@code from} goes into each unit of {@code to}. */
    public static Link of(String from, String to) {
        return of(from, to, 1);
    }

    /** So many units of {@code from} go into each unit of {@code to}; throws {@link InvalidInputException}. */
    public static Link of(String from, String to, double quantity) {
        Link link = new AutoValue_Link(from, to, quantity);
        new RangeChecks(problem -> new InvalidInputException(link.name() + ": " + problem))
                .positive("quantity", quantity);
        return link;
    }

    /** The supplier's id. */
    public abstract String from();

    /** The customer's id. */
    public abstract String to();

    /** The supplier's units in one of the customer's. */
    public abstract double quantity();

    final String name() {
        return "the link from " + Words.quoted(from()) + " to " + Words.quoted(to());
    }
}
