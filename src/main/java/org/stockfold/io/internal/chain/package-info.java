/** Reads supply chains from tables and JSON, and writes where their safety stock goes. */
@NullMarked
package org.stockfold.io.internal.chain;

import org.jspecify.annotations.NullMarked;
