/** Writes a plan as the reordering rules of an ERP system. Not part of the API. */
@NullMarked
package org.stockfold.io.internal.export;

import org.jspecify.annotations.NullMarked;
