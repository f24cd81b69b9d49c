/** What the models in the package above accept. Not part of the API. */
@NullMarked
package org.stockfold.model.production.internal;

import org.jspecify.annotations.NullMarked;
