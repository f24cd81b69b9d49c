/** Tunes controllers, compares them on common demand, and holds the results. */
@NullMarked
package org.stockfold.network.internal.study;

import org.jspecify.annotations.NullMarked;
