/** Loading Timefold solver configs and running solvers, for any kind of problem. */
@NullMarked
package org.stockfold.solving.internal;

import org.jspecify.annotations.NullMarked;
