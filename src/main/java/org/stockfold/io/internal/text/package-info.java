/** Text as files and spreadsheets hold it: encodings, and cells that must not run as formulas. Not part of the API. */
@NullMarked
package org.stockfold.io.internal.text;

import org.jspecify.annotations.NullMarked;
