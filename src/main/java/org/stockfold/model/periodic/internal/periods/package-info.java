/** The periodic model for demand that is given as a quantity in each period. */
@NullMarked
package org.stockfold.model.periodic.internal.periods;

import org.jspecify.annotations.NullMarked;
