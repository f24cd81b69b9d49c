/** The JSON of supplier-and-retailer networks: the problem, the result and a saved controller. */
@NullMarked
package org.stockfold.io.internal.network;

import org.jspecify.annotations.NullMarked;
