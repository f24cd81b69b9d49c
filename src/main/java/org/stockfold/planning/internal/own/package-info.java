/** Learns an application's own constraints from their score, and plans under them as under limits. Not part of the API. */
@NullMarked
package org.stockfold.planning.internal.own;

import org.jspecify.annotations.NullMarked;
