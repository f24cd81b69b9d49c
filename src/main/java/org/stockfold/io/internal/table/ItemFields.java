package org.stockfold.io.internal.table;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.stockfold.support.internal.Words;

/** Turns an item's cells into the fields of a problem file. */
final class ItemFields {
    private static final List<Field> MISSED = List.of(Field.UNIT_COST, Field.LEAD_TIME);

    private static final List<Field> CEILINGS = List.of(Field.MAX_STOCK, Field.MAX_COVER, Field.SHELF_LIFE);
    private static final int MOST_UNKNOWN = 12;

    private final Table table;
    private final Numbers numbers;
    private final DateColumn launches;
    private final boolean ordersBelowMin;
    private final Map<Field, Integer> empties = new EnumMap<>(Field.class);
    private int withoutMax;
    private int atOnce;
    private int withCurrent;
    private final List<String> unset = new ArrayList<>();
    private final Map<Field, Set<String>> unknownMarks = new EnumMap<>(Field.class);

    /** A value, with the span that it is in or per; a day for a field that has none. */
    private record Measure(double value, Span span, boolean percent) {
        double days() {
            return value * span.days();
        }

        Measure over(double units) {
            return units == 1
                    ? this
                    : new Measure(
                            BigDecimal.valueOf(value)
                                    .divide(BigDecimal.valueOf(units), MathContext.DECIMAL64)
                                    .doubleValue(),
                            span,
                            percent);
        }
    }

    ItemFields(Table table, Numbers numbers) {
        this.table = table;
        this.numbers = numbers;
        Layout layout = table.layout();
        launches = new DateColumn(table, row -> row.text(layout.index(Field.LAUNCH_DATE)));
        String rule = table.options().choice(TableOption.MIN_RULE, "at", "below");
        Layout.Column min = layout.columns().get(Field.MIN);
        boolean fromOdoo = min != null && Header.of(min.header()).whole().equals("productminqty");
        ordersBelowMin = rule.isEmpty() ? fromOdoo : rule.equals("below");
    }

    /** Reads one item; {@code cells} gives its cell in a column. Faults go to the table's findings. */
    TableItem read(String id, String code, int row, Map<String, String> attributes, IntFunction<Cell> cells) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode().put("id", id);
        Map<Field, Measure> measures = new EnumMap<>(Field.class);
        LocalDate launch = null;
        for (Map.Entry<Field, Layout.Column> entry : table.layout().columns().entrySet()) {
            Field field = entry.getKey();
            Cell cell = cells.apply(entry.getValue().index());
            try {
                if (field.kind() == Field.Kind.TEXT ? cell.isEmpty() : !cell.hasValue()) {
                    empties.merge(field, 1, Integer::sum);
                } else if (field == Field.LAUNCH_DATE) {
                    launch = launch(cell);
                } else if (field.isNumber() && field.kind() != Field.Kind.LINE) {
                    measures.put(field, measure(field, entry.getValue(), cell));
                } else {
                    putText(fields, field, cell);
                }
            } catch (BadCell fault) {
                table.fault(id, field.words(), cell, fault);
            }
        }
        // Systems write 0 where no limit is set.
        CEILINGS.forEach(
                field -> measures.computeIfPresent(field, (key, measure) -> measure.value() == 0 ? null : measure));
        Measure leadTime = measures.get(Field.LEAD_TIME);
        atOnce += leadTime != null && leadTime.value() == 0 ? 1 : 0;
        Measure priced = measures.get(Field.PRICE_UNIT);
        if (priced != null && priced.value() > 0) {
            measures.computeIfPresent(Field.UNIT_COST, (key, cost) -> cost.over(priced.value()));
        }
        measures.forEach((field, measure) -> putNumber(fields, field, measure));
        putLeadTimeSpread(fields, measures);
        putDemand(fields, measures);
        try {
            putCurrent(id, fields, measures);
        } catch (BadCell fault) {
            table.fault(id, Field.MAX.words(), cells.apply(table.layout().index(Field.MAX)), fault);
        }
        withCarried(id, attributes, cells)
                .forEach((name, text) -> fields.withObjectProperty("attributes").put(name, text));
        Measure daysOut = measures.get(Field.DAYS_OUT_OF_STOCK);
        return new TableItem(
                id,
                code,
                table.place(row),
                fields,
                launch,
                daysOut == null ? 0 : daysOut.value(),
                null,
                ItemLife.read(table.layout(), cells, this::unknownMark));
    }

    private void unknownMark(Field field, String text) {
        Set<String> texts = unknownMarks.computeIfAbsent(field, key -> new TreeSet<>());
        if (texts.size() < MOST_UNKNOWN) {
            texts.add(text);
        }
    }

    private Map<String, String> withCarried(String id, Map<String, String> attributes, IntFunction<Cell> cells) {
        Map<String, String> all = new TreeMap<>(attributes);
        Layout layout = table.layout();
        layout.attributes().forEach((name, column) -> {
            Cell cell = cells.apply(column);
            try {
                if (layout.isNumber(name) ? cell.hasValue() : !cell.isEmpty()) {
                    all.put(name, layout.isNumber(name) ? Words.plain(weight(cell)) : cell.text());
                }
            } catch (BadCell fault) {
                table.fault(id, Words.quoted(layout.header(column)), cell, fault);
            }
        });
        return all;
    }

    private double weight(Cell cell) {
        double weight = numbers.money(cell);
        if (weight < 0) {
            throw BadCell.of("is negative. Write 0 or more.");
        }
        return weight;
    }

    private LocalDate launch(Cell cell) {
        LocalDate start = launches.read(cell.text()).start();
        if (start == null) {
            throw BadCell.of("has no year. Write it like 2024-01-31.");
        }
        return start;
    }

    private Measure measure(Field field, Layout.Column column, Cell cell) {
        Numbers.Amount formula = field.isDuration() ? DateFormula.parse(cell.text()) : null;
        Numbers.Amount amount = formula != null ? formula : numbers.amount(cell);
        double value = amount.value();
        if (value < 0 && field != Field.MIN && field != Field.MIN_REORDER_POINT) {
            throw BadCell.of("is negative. Write 0 or more.");
        }
        boolean timed = field.isDuration() || field.isRate();
        boolean share = field.kind() == Field.Kind.SHARE || field.kind() == Field.Kind.SHARE_RATE;
        if ((amount.span() != null && !timed && field != Field.DAYS_OUT_OF_STOCK)
                || (amount.percent() && !share && field != Field.HOLDING_COST)) {
            throw BadCell.of("has a unit that does not belong here. Write the number alone.");
        }
        Span span = amount.span() != null ? amount.span() : column.span();
        if (span == null && field == Field.DEMAND_SD) {
            Layout.Column mean = table.layout().columns().get(Field.DEMAND_MEAN);
            span = mean == null ? null : mean.span();
        }
        if (span == null && timed && value != 0) {
            String unit = field.isDuration()
                    ? "days"
                    : field == Field.DEMAND_MEAN || field == Field.DEMAND_SD ? "per month" : "per year";
            throw BadCell.ofColumn("has no unit of time. Name the column "
                    + Words.quoted(column.header() + " (" + unit + ")") + ", or give --column " + field.key() + "="
                    + Words.quoted(column.header() + ":" + unit) + ".");
        }
        boolean percent = amount.percent() || column.percent();
        if (field.kind() == Field.Kind.SHARE) {
            // No one aims at 0.95%, so a target up to 1 is a share whatever its header says.
            percent = amount.percent() || value > 1;
            if (value > 100) {
                throw BadCell.of("is above 100%. Write a target such as 95%.");
            }
        } else if (share && !percent && value > 1) {
            throw BadCell.ofColumn("may be a percentage or a share. Write 25% or 0.25, or add (%) to the header.");
        }
        percent &= share || field == Field.HOLDING_COST;
        return new Measure(
                        percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value,
                        span == null ? Span.DAY : span,
                        percent)
                .over(column.per());
    }

    private static void putText(ObjectNode fields, Field field, Cell cell) {
        if (field == Field.POLICIES) {
            Arrays.stream(cell.text().split("[ ,;|]+")).forEach(fields.withArrayProperty("policies")::add);
        } else if (field.kind() == Field.Kind.FLAG) {
            fields.put(field.path(), cell.flag());
        } else if (field.kind() == Field.Kind.TEXT) {
            fields.put(field.path(), cell.text());
        }
    }

    private static void putNumber(ObjectNode fields, Field field, Measure measure) {
        String path = (field == Field.HOLDING_COST && measure.percent() ? Field.HOLDING_RATE : field).path();
        int dot = path.indexOf('.');
        ObjectNode parent = dot < 0 ? fields : fields.withObjectProperty(path.substring(0, dot));
        String key = path.substring(dot + 1);
        if (field == Field.REVIEW_CYCLE && measure.value() > 0) {
            fields.putArray("reviewCycles").add(measure.span().duration(measure.value()));
        } else if (!key.isEmpty() && field.isDuration()) {
            parent.put(key, measure.span().duration(measure.value()));
        } else if (!key.isEmpty() && field.isRate()) {
            parent.put(key, measure.span().rate(measure.value()));
        } else if (!key.isEmpty()) {
            parent.put(key, measure.value());
        }
    }

    private static void putLeadTimeSpread(ObjectNode fields, Map<Field, Measure> measures) {
        Measure mean = measures.get(Field.LEAD_TIME);
        Measure sd = measures.get(Field.LEAD_TIME_SD);
        if (mean != null && sd != null && mean.value() > 0 && sd.value() > 0) {
            double shape = Math.min(
                    TableLimits.NUMBER, Math.max(1 / TableLimits.NUMBER, Math.pow(mean.days() / sd.days(), 2)));
            fields.putObject("leadTime")
                    .put("type", "gamma")
                    .put("shape", shape)
                    .put("scale", mean.span().duration(mean.value() / shape));
        }
    }

    private static void putDemand(ObjectNode fields, Map<Field, Measure> measures) {
        Measure rate = measures.get(Field.DEMAND_MEAN);
        Measure spread = measures.get(Field.DEMAND_SD);
        if (rate == null) {
            return;
        }
        // The period is also the default review cycle, and no one reviews once a year because demand is quoted so.
        Span period =
                rate.span().days() > Span.MONTH.days() ? Span.MONTH : rate.span() == Span.HOUR ? Span.DAY : rate.span();
        double mean = new BigDecimal(rate.value() * period.days() / rate.span().days())
                .round(new MathContext(14))
                .doubleValue();
        double sd = spread == null
                ? Math.sqrt(mean)
                : spread.value() * Math.sqrt(period.days() / spread.span().days());
        ObjectNode quantity = fields.putObject("demand")
                .put("type", "perPeriod")
                .put("period", period.duration(1))
                .putObject("quantity");
        if (mean == 0 || sd == 0) {
            quantity.put("type", "constant").put("value", mean);
        } else if (spread != null && sd * sd > mean * (1 + 1e-9)) {
            quantity.put("type", "negativeBinomial").put("mean", mean).put("sd", sd);
        } else if (spread != null && 3 * sd <= mean) {
            quantity.put("type", "normal").put("mean", mean).put("sd", sd);
        } else {
            quantity.put("type", "poisson").put("mean", mean);
        }
    }

    private void putCurrent(String id, ObjectNode fields, Map<Field, Measure> measures) {
        Measure min = measures.get(Field.MIN);
        Measure max = measures.get(Field.MAX);
        Measure lot = measures.get(Field.ORDER_QUANTITY);
        boolean fixed = lot != null && lot.value() > 0 && (max == null || max.value() == 0);
        if (min != null
                && min.value() == 0
                && !fixed
                && (max != null ? max.value() == 0 : lot != null)
                && !fields.path("pinned").asBoolean()) {
            unset.add(id);
            return;
        }
        if (min == null || (max == null && !fixed)) {
            withoutMax += min != null || max != null ? 1 : 0;
            return;
        }
        if (!fixed && max != null && max.value() < min.value()) {
            throw BadCell.of("is below the minimum of " + Words.number(min.value()) + ". Raise it, or swap the two.");
        }
        boolean oneLess = ordersBelowMin && min.value() == Math.rint(min.value());
        ObjectNode current = fields.putObject("current")
                .put("type", fixed ? "fixedQuantity" : "minMax")
                .put("reorderPoint", min.value() - (oneLess ? 1 : 0))
                .put(
                        fixed ? "orderQuantity" : "orderUpTo",
                        Objects.requireNonNull(fixed ? lot : max).value());
        if (fields.has("reviewCycles")) {
            current.set("reviewCycle", fields.path("reviewCycles").path(0));
        }
        withCurrent++;
    }

    /** Reports what was counted over all items. */
    void describe() {
        Findings findings = table.findings();
        Map<Field, Layout.Column> columns = table.layout().columns();
        findings.count(
                ordersBelowMin
                        ? "Policies in use, taken to order below the minimum (--min-rule at changes that)"
                        : "Policies in use, taken to order at or below the minimum (--min-rule below changes that)",
                withCurrent,
                "item");
        findings.count(
                "A lead time of 0 means delivery at once, though some systems write it for unset", atOnce, "item");
        if (withoutMax > 0) {
            findings.warn(table.name() + ": no policy in use was read for " + Words.count(withoutMax, "item")
                    + " with only one level. It takes a minimum, and a maximum or an order quantity.");
        }
        if (!unset.isEmpty()) {
            findings.warn(
                    table.name() + ": a minimum and maximum of 0 were read as unset, so there is no policy in use for "
                            + Words.items(unset) + ".");
        }
        unknownMarks.forEach((field, texts) -> {
            String header = table.layout().header(table.layout().index(field));
            findings.warn(table.name() + ": items whose " + Words.quoted(header) + " is "
                    + Words.someAndRest(texts, MOST_UNKNOWN)
                    + " are stocked, though that value is not known. Leave out any that should not be with --drop "
                    + Words.quoted(header + "=VALUE") + ".");
        });
        for (Field field : MISSED) {
            // A log's unit cost may come from other lines than its latest.
            if (empties.containsKey(field)
                    && !(field == Field.UNIT_COST && table.layout().isLog())) {
                findings.warn(table.name() + ": the " + field.words() + " is empty for "
                        + Words.count(empties.get(field), "item") + ", so the default applies, or else 0.");
            }
        }
        if (columns.containsKey(Field.DEMAND_MEAN) && !columns.containsKey(Field.DEMAND_SD)) {
            findings.note(table.name()
                    + ": a demand mean without an sd is taken as Poisson, which understates lumpy demand.");
        }
        if (columns.values().stream().anyMatch(column -> column.span() == Span.WORKING_DAY)) {
            findings.note(table.name() + ": five working days count as a week.");
        }
    }
}
