package org.stockfold.io.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.List;

/** One line for each field down to those of an item; whatever lies deeper stays on its field's line. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final List<String> INDENTS = List.of("\n", "\n  ", "\n    ", "\n      ");

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        indent(json, 0, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        indent(json, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        indent(json, 0, " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        close(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        close(json, values, ']');
    }

    private static void close(JsonGenerator json, int count, char bracket) throws IOException {
        if (count > 0) {
            indent(json, 1, "");
        }
        json.writeRaw(bracket);
    }

    private static void indent(JsonGenerator json, int less, String inline) throws IOException {
        int depth = json.getOutputContext().getNestingDepth();
        json.writeRaw(depth < INDENTS.size() ? INDENTS.get(depth - less) : inline);
    }
}
