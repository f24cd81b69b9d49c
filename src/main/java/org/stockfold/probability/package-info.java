/** Probability distributions for demand and durations. */
@NullMarked
package org.stockfold.probability;

import org.jspecify.annotations.NullMarked;
