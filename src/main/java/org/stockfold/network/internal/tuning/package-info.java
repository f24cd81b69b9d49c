/** The Timefold model that tunes a controller's settings. */
@NullMarked
package org.stockfold.network.internal.tuning;

import org.jspecify.annotations.NullMarked;
