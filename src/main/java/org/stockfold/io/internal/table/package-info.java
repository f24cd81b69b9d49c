/** Reads a planner's CSV and xlsx tables. Not part of the API. */
@NullMarked
package org.stockfold.io.internal.table;

import org.jspecify.annotations.NullMarked;
