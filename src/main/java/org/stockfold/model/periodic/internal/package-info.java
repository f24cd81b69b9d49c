/** What the model in the package above accepts. Not part of the API. */
@NullMarked
package org.stockfold.model.periodic.internal;

import org.jspecify.annotations.NullMarked;
