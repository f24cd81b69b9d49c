/** Demand paths, and the simulator that runs a controller over them. */
@NullMarked
package org.stockfold.network.internal.simulation;

import org.jspecify.annotations.NullMarked;
