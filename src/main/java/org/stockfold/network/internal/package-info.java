/** The forecaster, the learner and the ordering rules behind a controller. */
@NullMarked
package org.stockfold.network.internal;

import org.jspecify.annotations.NullMarked;
