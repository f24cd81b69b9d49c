/** The production model. */
@NullMarked
package org.stockfold.model.production;

import org.jspecify.annotations.NullMarked;
