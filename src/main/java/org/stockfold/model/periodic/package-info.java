/** The periodic model. */
@NullMarked
package org.stockfold.model.periodic;

import org.jspecify.annotations.NullMarked;
