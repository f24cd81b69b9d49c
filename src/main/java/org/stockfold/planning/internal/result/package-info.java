/** From a catalogue to what the solver works on, and from its choice to a plan. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal.result;

import org.jspecify.annotations.NullMarked;
