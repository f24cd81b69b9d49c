/** Work that is made of solves and evaluations: sweeps, backtests, savings and cost curves. Not part of the API. */
@NullMarked
package org.stockfold.analysis.internal;

import org.jspecify.annotations.NullMarked;
