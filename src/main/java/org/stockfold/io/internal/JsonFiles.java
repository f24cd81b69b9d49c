package org.stockfold.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.text.TextFiles;
import org.stockfold.support.internal.Words;

/**
 * Reads and writes JSON files whose one long list is streamed. Reading throws {@link InvalidInputException} with the
 * file's name and the line.
 */
public final class JsonFiles {
    /** The format that this release writes, and the latest that it reads. */
    public static final int FORMAT_VERSION = 1;

    static final int MOST_GIGABYTES = 8;
    static final int MOST_NESTING = 32;
    static final int MOST_ITEMS = 2_000_000;
    static final int LONGEST_TEXT = 1_000_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_NESTING)
                            .maxStringLength(LONGEST_TEXT)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build())
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

    private interface Reading {
        void from(JsonParser parser) throws IOException;
    }

    private JsonFiles() {}

    /** The whole of a file that holds one object, in a format that this release reads. */
    public static ObjectNode read(Path file) {
        return readAround(file, null);
    }

    /** As {@link #read}, but the list under {@code streamed} comes back empty. {@link #forEach} reads it. */
    static ObjectNode readAround(Path file, @Nullable String streamed) {
        ObjectNode root = MAPPER.createObjectNode();
        parse(file, parser -> {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && key.equals(streamed)) {
                    for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
                        checkCount(file, count);
                        parser.skipChildren();
                    }
                    root.putArray(key);
                } else {
                    root.set(key, MAPPER.readTree(parser));
                }
            }
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                                "there is more after the closing brace. Remove it, or check the braces.")
                        .at(file + ", line " + parser.currentTokenLocation().getLineNr());
            }
        });
        checkVersion(file, root.path("formatVersion"));
        return root;
    }

    /** Hands over each element of the list under {@code key}, with the line on which it starts. */
    static void forEach(Path file, String key, ObjIntConsumer<JsonNode> elements) {
        parse(file, parser -> {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals(key);
                if (parser.nextToken() == JsonToken.START_ARRAY && wanted) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        int line = parser.currentTokenLocation().getLineNr();
                        elements.accept(MAPPER.readTree(parser), line);
                    }
                    return;
                }
                parser.skipChildren();
            }
        });
    }

    static void checkCount(Path file, int items) {
        if (items > MOST_ITEMS) {
            throw new InvalidInputException(
                            "there are more than " + Words.number(MOST_ITEMS) + " items. Split the catalogue.")
                    .at(file.toString());
        }
    }

    private static void checkVersion(Path file, JsonNode version) {
        if (version.isMissingNode() || (version.isNumber() && version.doubleValue() == FORMAT_VERSION)) {
            return;
        }
        String fix = version.doubleValue() > FORMAT_VERSION
                ? ", and this release reads format " + FORMAT_VERSION + ". Use a later release of Stockfold."
                : ". Write the number " + FORMAT_VERSION + ".";
        throw new InvalidInputException("formatVersion is " + JsonValue.shown(version) + fix).at(file.toString());
    }

    private static void parse(Path file, Reading reading) {
        InputFiles.check(file);
        try {
            if (Files.size(file) > MOST_GIGABYTES * 1_000_000_000L) {
                throw new InvalidInputException(
                                "the file is larger than " + MOST_GIGABYTES + " GB. Split the catalogue.")
                        .at(file.toString());
            }
            try (Reader text = TextFiles.open(file, null);
                    JsonParser parser = MAPPER.createParser(text)) {
                try {
                    JsonToken first = parser.nextToken();
                    if (first != JsonToken.START_OBJECT) {
                        throw new InvalidInputException(
                                        (first == null ? "the file is empty" : "the file is not one JSON object")
                                                + ". Write its fields between { and }.")
                                .at(file.toString());
                    }
                    reading.from(parser);
                } catch (JsonProcessingException fault) {
                    throw JsonSyntax.explain(file, parser, fault);
                }
            }
        } catch (IOException failure) {
            throw InputFiles.unreadable(file, failure);
        }
    }

    /** Writes {@code root} whole or not at all. */
    public static void write(Path file, ObjectNode root) throws IOException {
        write(file, root, "", List.<JsonNode>of(), element -> element);
    }

    /** Writes {@code head} and then, unless it is empty, one more list, whose elements are made one at a time. */
    public static <T> void write(Path file, ObjectNode head, String key, List<T> list, Function<T, JsonNode> element)
            throws IOException {
        AtomicFiles.write(file, writer -> {
            try (JsonGenerator json = MAPPER.createGenerator(writer).setPrettyPrinter(new JsonLayout())) {
                json.writeStartObject();
                for (Map.Entry<String, JsonNode> field : head.properties()) {
                    json.writeFieldName(field.getKey());
                    json.writeTree(field.getValue());
                }
                if (!list.isEmpty()) {
                    json.writeArrayFieldStart(key);
                    for (T each : list) {
                        json.writeTree(element.apply(each));
                    }
                    json.writeEndArray();
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
        });
    }
}
