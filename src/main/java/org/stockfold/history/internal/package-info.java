/** Fits demand to a history, and replays a plan over one. Not part of the API. */
@NullMarked
package org.stockfold.history.internal;

import org.jspecify.annotations.NullMarked;
