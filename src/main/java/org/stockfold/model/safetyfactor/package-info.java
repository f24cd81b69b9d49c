/** Periodic order-up-to policies under normal demand, set by a review cycle and a safety factor. */
@NullMarked
package org.stockfold.model.safetyfactor;

import org.jspecify.annotations.NullMarked;
