/** What a controller shares with its simulator, its tuning and its files. It uses no public type of the network. */
@NullMarked
package org.stockfold.network.internal;

import org.jspecify.annotations.NullMarked;
