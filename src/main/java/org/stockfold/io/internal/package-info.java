/** The workings of the readers and writers. Not part of the API. */
@NullMarked
package org.stockfold.io.internal;

import org.jspecify.annotations.NullMarked;
