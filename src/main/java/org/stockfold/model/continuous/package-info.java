/** The continuous model. */
@NullMarked
package org.stockfold.model.continuous;

import org.jspecify.annotations.NullMarked;
