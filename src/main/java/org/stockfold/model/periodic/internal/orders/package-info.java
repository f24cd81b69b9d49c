/** The periodic model for demand that comes as customer orders in continuous time. */
@NullMarked
package org.stockfold.model.periodic.internal.orders;

import org.jspecify.annotations.NullMarked;
