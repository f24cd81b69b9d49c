/** Shared limits as rows, and what each policy draws from them. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal.limits;

import org.jspecify.annotations.NullMarked;
