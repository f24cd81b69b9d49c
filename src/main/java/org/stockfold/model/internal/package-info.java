/** Code that several models share. Not part of the API. */
@NullMarked
package org.stockfold.model.internal;

import org.jspecify.annotations.NullMarked;
