/** One machine that produces to stock, and its mirror image, a queue whose server rests until enough customers wait. */
@NullMarked
package org.stockfold.model.production;

import org.jspecify.annotations.NullMarked;
