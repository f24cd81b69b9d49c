/** The sentences that the terminal, the CSV files and the reports share. Not part of the API. */
@NullMarked
package org.stockfold.wording.internal;

import org.jspecify.annotations.NullMarked;
