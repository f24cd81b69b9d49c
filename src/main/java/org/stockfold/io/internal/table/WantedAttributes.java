package org.stockfold.io.internal.table;

import java.util.Set;

/**
 * The columns to carry onto the items as attributes. Each attribute takes the name given here, however the header is
 * spelled. A name that matches no column is passed over, since a problem file may give that attribute itself.
 *
 * @param numbers those of the names whose cells must be numbers of 0 or more, which arrive in plain form
 */
public record WantedAttributes(Set<String> names, Set<String> numbers) {
    /** No column. */
    public static final WantedAttributes NONE = new WantedAttributes(Set.of(), Set.of());
}
