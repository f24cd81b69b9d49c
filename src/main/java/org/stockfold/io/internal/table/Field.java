package org.stockfold.io.internal.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/** What a column can hold, and the headers that name it, best first. {@link Header} says how headers are spelled. */
enum Field {
    DATE(
            Kind.LINE,
            "",
            "orderdate invoicedate transactiondate salesdate saledate demanddate date postingdate issuedate"
                    + " shipdate shippingdate deliverydate documentdate dateorder timestamp datetime orderedat createdat datum"
                    + " fecha ds yearmonth yearweek weekstart weekstarting weekending weekcommencing day week month quarter"
                    + " period monat woche"),
    YEAR(Kind.LINE, "", "year jahr"),
    QUANTITY(
            Kind.LINE,
            "",
            "demand demandqty demandquantity quantity qty quantityordered qtyordered orderedqty"
                    + " orderedquantity orderqty orderquantity unitssold quantitysold qtysold soldqty salesqty salesquantity"
                    + " qtyissued quantityissued qtyshipped quantityshipped productuomqty units usage consumption sold issued"
                    + " sales menge anzahl quantite cantidad aantal"),
    STATUS(Kind.LINE, "", "linestatus orderstatus status"),
    LINE_TYPE(Kind.LINE, "", "linetype transactiontype documenttype movementtype type"),
    OUT_OF_STOCK(Kind.LINE, "", "outofstock stockout oos isoutofstock isstockout stockoutflag oosflag soldout"),
    IN_STOCK(Kind.LINE, "", "instock isinstock instockflag"),
    DAYS_OUT_OF_STOCK(Kind.OTHER, "", "daysoutofstock outofstockdays stockoutdays oosdays daysoos"),
    ID(
            Kind.OTHER,
            "",
            "sku skuid skucode skuno skunr skunumber itemid itemcode itemno itemnr itemnumber itemref"
                    + " itemrefno partid partno partnr partnumber partcode productid productcode productno productnumber"
                    + " stockcode stockno materialnumber materialno articleno articlenumber artikelnummer artikelnr artnr"
                    + " internalreference defaultcode uniqueid id code item part product material article artikel articulo"
                    + " codigo reference ref pn ean upc barcode itemname productname"),
    LOCATION(
            Kind.OTHER,
            "",
            "location locationid locationcode store storeid storeno storenumber storecode site siteid"
                    + " branch branchid shop shopid outlet filiale"),
    WAREHOUSE(Kind.OTHER, "", "warehouse warehouseid warehousecode depot plant lager"),
    DESCRIPTION(
            Kind.TEXT,
            "description",
            "description itemdescription productdescription partdescription"
                    + " materialdescription desc itemname productname partname name bezeichnung beschreibung designation"
                    + " descripcion omschrijving item product part"),
    UNIT_COST(
            Kind.MONEY,
            "unitCost",
            "unitcost costprice standardcost stdcost standardprice itemcost purchaseprice"
                    + " purchasecost averagecost avgcost valuationrate unitvalue cost einkaufspreis stuckkosten unitprice price"
                    + " itemprice stuckpreis preis prixunitaire prix precio prijs"),
    LEAD_TIME(
            Kind.DURATION,
            "leadTime",
            "leadtime supplierleadtime replenishmentleadtime purchaseleadtime"
                    + " vendorleadtime deliveryleadtime meanleadtime averageleadtime avgleadtime deliverytime lt lead lieferzeit"
                    + " wiederbeschaffungszeit delai delailivraison delaidelivraison plazodeentrega levertijd"),
    LEAD_TIME_SD(
            Kind.OTHER, "", "leadtimesd leadtimestd leadtimestddev leadtimestdev leadtimestandarddeviation sdleadtime"),
    ORDER_COST(
            Kind.MONEY,
            "costs.order",
            "ordercost orderingcost fixedordercost fixedcostorder costorder setupcost"
                    + " fixedcost costsorder bestellkosten"),
    HOLDING_COST(
            Kind.MONEY_RATE,
            "costs.holding",
            "holdingcost carryingcost inventorycost storagecost costsholding lagerkosten"),
    HOLDING_RATE(
            Kind.SHARE_RATE,
            "costs.holdingRate",
            "holdingrate carryingrate holdingcostrate carryingcostrate costsholdingrate"),
    BACKORDER_COST(Kind.MONEY_RATE, "costs.backorder", "backordercost backlogcost costsbackorder"),
    PER_UNIT_SHORT(
            Kind.MONEY, "costs.perUnitShort", "perunitshort costunitshort shortagecost stockoutcost costsperunitshort"),
    LOST_SALE_COST(Kind.MONEY, "costs.lostSale", "lostsalecost lostsalescost costlostsale costslostsale"),
    FILL_RATE(
            Kind.SHARE,
            "service.fillRate",
            "targetfillrate fillratetarget fillrate servicefillrate servicelevel"
                    + " targetservicelevel serviceleveltarget servicetarget"),
    CYCLE_SERVICE(
            Kind.SHARE,
            "service.cycleService",
            "targetcycleservice cycleservicetarget cycleservice cycleservicelevel csl"),
    SERVED_AT_ONCE(Kind.SHARE, "service.servedAtOnce", "servedatonce"),
    MEAN_WAIT(Kind.DURATION, "service.meanWait", "meanwait"),
    MIN_ORDER(
            Kind.UNITS,
            "minOrder",
            "minorder moq minorderqty minorderquantity minimumorder minimumorderqty"
                    + " minimumorderquantity mindestbestellmenge"),
    PACK_SIZE(
            Kind.UNITS,
            "packSize",
            "packsize ordermultiple qtymultiple multiplequantity packqty packquantity casepack"
                    + " casesize caseqty unitspack unitscase multiple"),
    STEP(Kind.UNITS, "step", "levelstep"),
    REVIEW_CYCLE(Kind.OTHER, "", "reviewcycle reviewperiod reviewinterval review ordercycle orderinterval"),
    // A column called Model usually names the machine that a part belongs to.
    MODEL(Kind.TEXT, "model", "inventorymodel"),
    SHORTAGE(Kind.TEXT, "shortage", "shortagerule"),
    POLICIES(Kind.OTHER, "", "policies"),
    PINNED(Kind.FLAG, "pinned", "pinned locked"),
    MIN(
            Kind.OTHER,
            "",
            "reorderpoint currentreorderpoint reorderlevel rop productminqty warehousereorderlevel min"
                    + " currentmin minimum minqty minquantity minlevel minstock minimumstock minimumlevel minstocklevel meldebestand"),
    MAX(
            Kind.OTHER,
            "",
            "orderupto orderuptolevel currentorderupto productmaxqty max currentmax maximum maxqty"
                    + " maxquantity maxlevel maxstock maximumstock maximumlevel maxstocklevel hochstbestand"),
    ORDER_QUANTITY(
            Kind.OTHER,
            "",
            "reorderquantity reorderqty currentorderquantity warehousereorderqty orderquantity orderqty roq"),
    LAUNCH_DATE(Kind.OTHER, "", "launchdate launch launched introductiondate introduced releasedate"),
    DEMAND_MEAN(
            Kind.OTHER,
            "",
            "demandmean meandemand averagedemand avgdemand demandrate demand averageusage avgusage"
                    + " usage consumption averagesales avgsales unitssold forecast mean sales"),
    DEMAND_SD(
            Kind.OTHER,
            "",
            "demandsd sddemand demandstd stddemand demandstddev stddevdemand demandstdev stdevdemand"
                    + " demandstandarddeviation standarddeviationdemand standarddeviation stddev stdev std sd sigma");

    /** How a cell becomes a field of the problem file. */
    enum Kind {
        /** It describes a line of a log, not the item. */
        LINE,
        /** It is read together with other columns. */
        OTHER,
        TEXT,
        FLAG,
        UNITS,
        MONEY,
        SHARE,
        DURATION,
        MONEY_RATE,
        SHARE_RATE
    }

    private static final Map<String, Map<Field, Integer>> RANKS = new HashMap<>();

    static {
        for (Field field : values()) {
            List<String> names = List.of(field.headers.split(" "));
            for (String name : names) {
                RANKS.computeIfAbsent(name, key -> new EnumMap<>(Field.class)).put(field, names.indexOf(name));
            }
        }
    }

    private final Kind kind;
    private final String path;
    private final String headers;

    Field(Kind kind, String path, String headers) {
        this.kind = kind;
        this.path = path;
        this.headers = headers;
    }

    /** The fields that a header may name, each with its rank; lower is better. */
    static Map<Field, Integer> candidates(Header header) {
        for (String key : header.keys()) {
            Map<Field, Integer> ranks = RANKS.get(key);
            if (ranks != null) {
                Map<Field, Integer> fitting = new EnumMap<>(ranks);
                fitting.keySet().removeIf(field -> !field.takesUnitOf(header, key));
                return fitting;
            }
        }
        return Map.of();
    }

    /** "Cost per week" is no unit cost, "Sales (EUR)" no quantity, and "Min (days)" no reorder point. */
    private boolean takesUnitOf(Header header, String key) {
        boolean timed = isDuration() || isRate() || this == QUANTITY || this == DATE;
        boolean share = kind == Kind.SHARE || kind == Kind.SHARE_RATE || this == HOLDING_COST;
        return (header.span() == null || timed || key.equals(header.whole()))
                && (!header.percent() || share)
                && (!header.money() || kind == Kind.MONEY || kind == Kind.MONEY_RATE);
    }

    /** The field that {@code --column} names, by its key, its path in a problem file or one of its headers. */
    static Field named(String name) {
        Header header = Header.of(name);
        return Stream.concat(
                        Arrays.stream(values())
                                .filter(field -> field.key().equalsIgnoreCase(header.whole())
                                        || (!field.path.isEmpty() && ("." + field.path).endsWith("." + name))),
                        RANKS.getOrDefault(header.whole(), Map.of()).keySet().stream())
                .findFirst()
                .orElseThrow(() ->
                        FaultCode.BAD_TABLE_OPTION.error("--column " + name + ": there is no such field. Use one of: "
                                + Arrays.stream(values()).map(Field::key).collect(Collectors.joining(", ")) + "."));
    }

    Kind kind() {
        return kind;
    }

    /** Where the value goes in an item of a problem file; empty if it does not go there as it is. */
    String path() {
        return path;
    }

    String key() {
        return Words.key(this);
    }

    /** The name that messages use. */
    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean isDuration() {
        return kind == Kind.DURATION || this == LEAD_TIME_SD || this == REVIEW_CYCLE;
    }

    boolean isRate() {
        return kind == Kind.MONEY_RATE || kind == Kind.SHARE_RATE || this == DEMAND_MEAN || this == DEMAND_SD;
    }

    boolean isNumber() {
        return isDuration()
                || isRate()
                || EnumSet.of(Kind.UNITS, Kind.MONEY, Kind.SHARE).contains(kind)
                || EnumSet.of(QUANTITY, DAYS_OUT_OF_STOCK, MIN, MAX, ORDER_QUANTITY)
                        .contains(this);
    }
}
