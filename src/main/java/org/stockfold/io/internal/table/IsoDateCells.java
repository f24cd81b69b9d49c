package org.stockfold.io.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Cells of type {@code d} hold a date as ISO text. The workbook library refuses them, so it gets a copy of the workbook
 * in which their type is text.
 */
final class IsoDateCells {
    private static final Pattern TYPE = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*\\s)?t=[\"'])d(?=[\"'])");
    private static final int BLOCK = 1 << 16;

    private IsoDateCells() {}

    /** The packed copy; null if no cell has that type. */
    static byte @Nullable [] asText(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            boolean any = false;
            for (ZipEntry entry : entries) {
                any = any || (isSheet(entry) && copy(zip, entry, OutputStream.nullOutputStream()));
            }
            if (!any) {
                return null;
            }
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (ZipOutputStream out = new ZipOutputStream(packed)) {
                for (ZipEntry entry : entries) {
                    if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
                        out.putNextEntry(new ZipEntry(entry.getName()));
                        copy(zip, entry, out);
                    }
                }
            }
            return packed.toByteArray();
        }
    }

    private static boolean isSheet(ZipEntry entry) {
        return entry.getName().contains("sheet") && entry.getName().endsWith(".xml");
    }

    /** Whether anything changed. Latin-1 maps bytes to characters one to one, so all else passes as it is. */
    private static boolean copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
        boolean changed = false;
        try (InputStream bytes = zip.getInputStream(entry)) {
            String rest = "";
            for (byte[] block = bytes.readNBytes(BLOCK); block.length > 0; block = bytes.readNBytes(BLOCK)) {
                String text = rest + new String(block, StandardCharsets.ISO_8859_1);
                // The last tag may run on into the next block.
                int open = text.lastIndexOf('<');
                int end = open >= 0 && text.length() - open < BLOCK ? open : text.length();
                String whole = text.substring(0, end);
                String mended = whole.contains("t=\"d\"") || whole.contains("t='d'")
                        ? TYPE.matcher(whole).replaceAll("$1str")
                        : whole;
                changed |= mended.length() != whole.length();
                out.write(mended.getBytes(StandardCharsets.ISO_8859_1));
                rest = text.substring(end);
            }
            out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
        }
        return changed;
    }
}
