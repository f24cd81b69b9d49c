/** The Timefold model, for an application that adds constraints or runs the solver itself. */
@NullMarked
package org.stockfold.planning;

import org.jspecify.annotations.NullMarked;
