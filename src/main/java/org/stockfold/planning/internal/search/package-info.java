/** Candidates, shadow prices, bounds, and plans that keep the rows. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal.search;

import org.jspecify.annotations.NullMarked;
