/** Candidate search, shadow prices, bounds and chains, all free of Timefold's types. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal;

import org.jspecify.annotations.NullMarked;
