/** The facade: a catalogue in, a plan out. Start at {@link org.stockfold.Stockfold}. */
@NullMarked
package org.stockfold;

import org.jspecify.annotations.NullMarked;
