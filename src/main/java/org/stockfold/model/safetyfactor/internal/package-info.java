/** What the model in the package above accepts. Not part of the API. */
@NullMarked
package org.stockfold.model.safetyfactor.internal;

import org.jspecify.annotations.NullMarked;
