/** The planning model's mathematics, all free of Timefold's types. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal;

import org.jspecify.annotations.NullMarked;
