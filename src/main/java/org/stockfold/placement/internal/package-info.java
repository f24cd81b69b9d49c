/**
 * The mathematics of placing safety stock, free of Timefold. Stages are numbered so that suppliers come before their
 * customers, and times are whole numbers of {@link org.stockfold.placement.internal.Ticks}.
 */
@NullMarked
package org.stockfold.placement.internal;

import org.jspecify.annotations.NullMarked;
