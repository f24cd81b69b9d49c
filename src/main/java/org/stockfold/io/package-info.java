/** Reads and writes problem and plan files. */
@NullMarked
package org.stockfold.io;

import org.jspecify.annotations.NullMarked;
