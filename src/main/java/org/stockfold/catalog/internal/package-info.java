/** Wording shared by messages and reports. Not part of the API. */
@NullMarked
package org.stockfold.catalog.internal;

import org.jspecify.annotations.NullMarked;
