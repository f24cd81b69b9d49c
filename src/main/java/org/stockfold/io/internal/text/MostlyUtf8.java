package org.stockfold.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** UTF-8 in which a byte that does not fit is read as windows-1252, as where text was pasted from an older file. */
final class MostlyUtf8 extends Charset {
    MostlyUtf8() {
        super("x-mostly-UTF-8", new String[0]);
    }

    @Override
    public boolean contains(Charset other) {
        return StandardCharsets.UTF_8.contains(other);
    }

    @Override
    public CharsetEncoder newEncoder() {
        return StandardCharsets.UTF_8.newEncoder();
    }

    @Override
    public CharsetDecoder newDecoder() {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                CoderResult result = utf8.decode(in, out, false);
                while (result.isError() && out.hasRemaining()) {
                    out.put(new String(new byte[] {in.get()}, TextFiles.FALLBACK));
                    result = utf8.decode(in, out, false);
                }
                return result.isError() ? CoderResult.OVERFLOW : result;
            }
        };
    }
}
