package org.stockfold.catalog.internal;

import org.stockfold.catalog.InvalidInputException;

/** The kinds of bad input that some caller treats apart. Code tests the kind, and never the words of a message. */
public enum FaultCode {
    /** A field is left out. The message starts with its dotted name. */
    MISSING_FIELD,

    /** A field has a value that it cannot have. The message starts with its dotted name. */
    BAD_FIELD,

    /** An option on how to read a table is wrong in itself, so the message names no table. */
    BAD_TABLE_OPTION;

    public InvalidInputException error(String problem) {
        return mark(new InvalidInputException(problem));
    }

    public InvalidInputException mark(InvalidInputException fault) {
        return fault.withCode(name());
    }

    /** Whether all of the exception's problems are of this kind. */
    public boolean marks(InvalidInputException fault) {
        return fault.hasCode(name());
    }
}
