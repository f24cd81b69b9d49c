package org.stockfold.io.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.nio.file.Path;
import java.util.Objects;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Puts the parser's complaints, which speak of its own settings, into a user's words. */
final class JsonSyntax {
    private JsonSyntax() {}

    static InvalidInputException explain(Path file, JsonParser parser, JsonProcessingException fault) {
        JsonLocation where = Objects.requireNonNullElse(fault.getLocation(), parser.currentLocation());
        return new InvalidInputException(words(parser, fault))
                .at(file + ", line " + where.getLineNr() + ", column " + where.getColumnNr());
    }

    private static String words(JsonParser parser, JsonProcessingException fault) {
        String message = Objects.requireNonNullElse(fault.getOriginalMessage(), "");
        if (fault instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "lists and objects are nested more than " + JsonFiles.MOST_NESTING + " deep. Check the brackets."
                    : "a key, number or text is too long. Shorten it; text may have "
                            + Words.number(JsonFiles.LONGEST_TEXT) + " characters.";
        }
        if (message.startsWith("Duplicate")) {
            return "the key \"" + parser.getParsingContext().getCurrentName() + "\" is given twice. Keep one.";
        }
        if (message.contains("end-of-input")) {
            return "the file ends too early. Close every quote and bracket, or copy the file again.";
        }
        if (message.contains("comment")) {
            return "JSON has no comments. Remove it, or use \"description\".";
        }
        String found = message.split(": |\\s\\(for |\\n", 2)[0]
                .replaceAll(" \\(code [^)]*\\)+", "")
                .replaceAll("\\((.*'.*')\\)?$", "$1");
        String fix = "Check the commas, quotes and brackets.";
        if (message.matches("(?s)(Unrecognized|Non-standard) token.*")) {
            fix = "Write a finite number, or put text in double quotes.";
        } else if (message.contains("expecting comma")) {
            fix = "Put a comma between entries, and double quotes around a value with a unit.";
        } else if (message.contains("('}'") || message.contains("(']'")) {
            fix = "Remove the comma before it, or give the missing value.";
        } else if (message.contains("double-quote") || message.contains("valid value")) {
            fix = "Put keys and text in straight double quotes, with one comma between entries.";
        } else if (message.contains("escape")) {
            fix = "Inside text, write a backslash as \\\\ and a line break as \\n.";
        }
        return "this is not valid JSON. " + found + ". " + fix;
    }
}
