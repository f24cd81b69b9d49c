/** Which limit a part of a plan speaks of. Not part of the API. */
@NullMarked
package org.stockfold.plan.internal;

import org.jspecify.annotations.NullMarked;
