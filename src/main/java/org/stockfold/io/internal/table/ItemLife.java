package org.stockfold.io.internal.table;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.stockfold.support.internal.Words;

/**
 * What a table says of an item beside its fields.
 *
 * @param pieces whether its unit cannot be split
 * @param unstocked why it is to hold no stock, as a note on the item; empty if it is
 * @param successor the code of the item that replaces it, or empty
 * @param predecessor the code of the item that it replaces, or empty
 */
record ItemLife(boolean pieces, String unstocked, String successor, String predecessor) {
    static final ItemLife PLAIN = new ItemLife(false, "", "", "");

    private static final List<Field> MARKS = List.of(
            Field.ITEM_STATUS, Field.DISCONTINUED, Field.ACTIVE, Field.ITEM_TYPE, Field.STOCKED, Field.NON_STOCK);
    private static final Meanings<Word> WORDS = new Meanings<>("items.txt", Word.UNKNOWN);

    private enum Word {
        ACTIVE,
        DISCONTINUED,
        NON_STOCK,
        PIECES,
        UNKNOWN
    }

    /** Reads one item. {@code unknown} takes each field with a value that may be a mark, but is not understood. */
    static ItemLife read(Layout layout, IntFunction<Cell> cells, BiConsumer<Field, String> unknown) {
        String unstocked = "";
        for (Field field : MARKS) {
            Cell cell = cells.apply(layout.index(field));
            Word word = cell.hasValue() ? word(field, cell) : Word.ACTIVE;
            if (unstocked.isEmpty() && (word == Word.DISCONTINUED || word == Word.NON_STOCK)) {
                unstocked = (word == Word.DISCONTINUED ? "Discontinued" : "Not a stock item") + ", since its "
                        + Words.quoted(layout.header(layout.index(field))) + " is " + Words.quoted(cell.text())
                        + ". It is planned with no demand and no stock.";
            } else if (word == Word.UNKNOWN && field != Field.ITEM_TYPE) {
                unknown.accept(field, cell.text());
            }
        }
        // A log's own unit may be a box of a liquid.
        Field unit = layout.has(Field.STOCK_UNIT) || layout.has(Field.UNIT_FACTOR) ? Field.STOCK_UNIT : Field.UNIT;
        String unitText = cells.apply(layout.index(unit)).text();
        ItemLife life = new ItemLife(
                !unitText.isEmpty() && WORDS.of(unitText) == Word.PIECES,
                unstocked,
                code(cells.apply(layout.index(Field.SUCCESSOR))),
                code(cells.apply(layout.index(Field.PREDECESSOR))));
        return life.equals(PLAIN) ? PLAIN : life;
    }

    private static Word word(Field field, Cell cell) {
        if (field == Field.ITEM_STATUS || field == Field.ITEM_TYPE || !(cell.saysYes() || cell.saysNo())) {
            return WORDS.of(cell.text());
        }
        if (cell.saysYes() == (field == Field.ACTIVE || field == Field.STOCKED)) {
            return Word.ACTIVE;
        }
        return field == Field.DISCONTINUED || field == Field.ACTIVE ? Word.DISCONTINUED : Word.NON_STOCK;
    }

    private static String code(Cell cell) {
        return cell.hasValue() && !cell.saysNo() ? cell.text() : "";
    }

    /** What this leaves open, taken from {@code other}. */
    ItemLife or(ItemLife other) {
        return new ItemLife(
                pieces || other.pieces,
                unstocked.isEmpty() ? other.unstocked : unstocked,
                successor.isEmpty() ? other.successor : successor,
                predecessor.isEmpty() ? other.predecessor : predecessor);
    }
}
