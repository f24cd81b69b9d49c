package org.stockfold.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens text in the encodings that editors and spreadsheets save. */
public final class TextFiles {
    /** What a file is taken to be when it has no mark and is not valid UTF-8. */
    public static final Charset FALLBACK = Charset.forName("windows-1252");

    /** UTF-8 with a few stray bytes, which are read as {@link #FALLBACK}. */
    public static final Charset MOSTLY_UTF_8 = new MostlyUtf8();

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    // The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
    private static final List<Charset> MARKED =
            List.of(StandardCharsets.UTF_8, UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    private static final int BLOCK = 1 << 16;

    private TextFiles() {}

    /**
     * Opens {@code file} in the encoding that {@link #encoding} gives, past any byte-order mark. Reading bytes that
     * the encoding does not have throws {@link java.nio.charset.CharacterCodingException}.
     */
    public static Reader open(Path file, @Nullable Charset stated) throws IOException {
        Charset charset = encoding(file, stated);
        InputStream bytes = new BufferedInputStream(Files.newInputStream(file), BLOCK);
        try {
            // A file that passed through two programs may carry two marks.
            byte[] mark = mark(charset);
            do {
                bytes.mark(mark.length);
            } while (MARKED.contains(charset) && Arrays.equals(bytes.readNBytes(mark.length), mark));
            bytes.reset();
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    /**
     * The encoding that a byte-order mark names; else {@code stated}; else UTF-16 if zero bytes fall as they do in it;
     * else UTF-8 if the whole file is valid in it; else {@link #MOSTLY_UTF_8} or {@link #FALLBACK}.
     */
    public static Charset encoding(Path file, @Nullable Charset stated) throws IOException {
        byte[] head;
        try (InputStream bytes = Files.newInputStream(file)) {
            head = bytes.readNBytes(4096);
        }
        for (Charset charset : MARKED) {
            byte[] mark = mark(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        if (stated != null && !stated.equals(StandardCharsets.UTF_16)) {
            return stated;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (stated != null || Math.abs(zeros[0] - zeros[1]) > head.length / 10) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return byContent(file);
    }

    /** The warning for a file in {@link #MOSTLY_UTF_8}. */
    public static String strayBytes(String name) {
        return name
                + " is UTF-8 but for a few bytes, which were read as windows-1252. If a letter looks wrong, correct it there.";
    }

    private static byte[] mark(Charset charset) {
        return MARKED.contains(charset) ? "\uFEFF".getBytes(charset) : new byte[0];
    }

    /** Text in a code page has far more bytes that are no UTF-8 than letters that happen to be. */
    private static Charset byContent(Path file) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.allocate(BLOCK);
        CharBuffer out = CharBuffer.allocate(BLOCK);
        long letters = 0;
        long strays = 0;
        try (InputStream bytes = Files.newInputStream(file)) {
            int read;
            do {
                read = bytes.readNBytes(in.array(), in.position(), in.remaining());
                in.position(in.position() + read).flip();
                out.clear();
                while (decoder.decode(in, out, read == 0).isError()) {
                    in.get();
                    strays++;
                }
                for (int i = 0; i < out.position(); i++) {
                    letters += out.get(i) > Byte.MAX_VALUE ? 1 : 0;
                }
                in.compact();
            } while (read > 0);
        }
        return strays == 0 ? StandardCharsets.UTF_8 : letters >= 2 * strays ? MOSTLY_UTF_8 : FALLBACK;
    }
}
