package org.stockfold.report.internal;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.stockfold.support.internal.Workers;

/**
 * Data for the script, as JSON in gzip in Base64. That keeps a large report small enough to mail, lets the browser
 * unpack only what it shows, and leaves no character with which a user's text could end the element that holds it.
 */
final class Packing {
    private static final int DIGITS = 6;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new OneNumber())
                    .addSerializer(double[].class, new Numbers()))
            .build();

    private Packing() {}

    static String pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes, 8192)) {
            JSON.writeValue(zip, value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Packs what {@code content} makes of each run of {@code size} entries, so that little is unpacked at a time. */
    static <T> List<String> blocks(List<T> entries, int size, int threads, Function<List<T>, Object> content) {
        return new Workers(threads)
                .map(
                        (entries.size() + size - 1) / size,
                        b -> pack(content.apply(entries.subList(b * size, Math.min(entries.size(), (b + 1) * size)))));
    }

    /** The value as maps and lists, which a template can read although the classes are not public. */
    static Object plain(Object value) {
        return JSON.convertValue(value, Object.class);
    }

    /** Six significant digits or every whole digit; a share just below 1 keeps them all. */
    private static void write(double value, JsonGenerator json) throws IOException {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (size < 1e15 && (size >= 1e5 || value == Math.rint(value))) {
            json.writeNumber(Math.round(value));
        } else if (size >= 1e15 || size < 1e-15 || (value > 0.9999 && value < 1)) {
            json.writeNumber(value);
        } else {
            double scale = Math.pow(10, DIGITS - 1 - Math.floor(Math.log10(size)));
            json.writeNumber(Math.rint(value * scale) / scale);
        }
    }

    private static final class OneNumber extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider provider) throws IOException {
            write(value, json);
        }
    }

    private static final class Numbers extends JsonSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartArray();
            for (double value : values) {
                write(value, json);
            }
            json.writeEndArray();
        }
    }
}
