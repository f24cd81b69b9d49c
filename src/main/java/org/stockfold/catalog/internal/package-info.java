/** What the values of a catalogue mean, for the packages above it. Not part of the API. */
@NullMarked
package org.stockfold.catalog.internal;

import org.jspecify.annotations.NullMarked;
