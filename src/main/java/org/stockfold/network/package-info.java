/**
 * Adaptive stock control for one supplier and its retailers, after Baek, Kim and Jun (2005). Describe a {@link
 * org.stockfold.network.Network}, start a {@link org.stockfold.network.Controller}, and give it each period's sales and
 * stock. Time is counted in periods, the interval between two reviews.
 */
@NullMarked
package org.stockfold.network;

import org.jspecify.annotations.NullMarked;
