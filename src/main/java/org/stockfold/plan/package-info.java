/** The answer: a policy for every item, the use of each limit, and the distance from optimal. */
@NullMarked
package org.stockfold.plan;

import org.jspecify.annotations.NullMarked;
