/** The safetyfactor model. */
@NullMarked
package org.stockfold.model.safetyfactor;

import org.jspecify.annotations.NullMarked;
