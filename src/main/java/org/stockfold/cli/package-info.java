/** The command line. Its commands and options are the interface; its classes are not. */
@NullMarked
package org.stockfold.cli;

import org.jspecify.annotations.NullMarked;
