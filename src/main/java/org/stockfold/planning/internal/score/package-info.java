/** Costs and draws as the whole numbers of a score. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal.score;

import org.jspecify.annotations.NullMarked;
