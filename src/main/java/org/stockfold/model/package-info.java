/** The interface between the mathematics of one item and the solver. Implement it to add a model of your own. */
@NullMarked
package org.stockfold.model;

import org.jspecify.annotations.NullMarked;
