/** Mass functions, estimates and random streams. Not part of the API. */
@NullMarked
package org.stockfold.probability.internal;

import org.jspecify.annotations.NullMarked;
