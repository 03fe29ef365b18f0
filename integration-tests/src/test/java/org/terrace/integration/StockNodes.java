package org.terrace.integration;

import java.util.Map;
import java.util.stream.Collectors;

/** Puts KNIME's own nodes into a wire, and sets them through their dialogs. Each method returns the new node. */
record StockNodes(Knime knime) {
    private static final String PREPROCESSING = "org.knime.base.node.preproc.";

    /** Keeps the rows that have a value in a column. It must be of the last column's type, with which the dialog starts. */
    int rowFilter(int source, int port, String column) {
        int filter = knime.insert(PREPROCESSING + "filter.row3.RowFilterNodeFactory", source, port);
        String choice = "{'regularChoice':'" + column + "'}";
        // KNIME 5.8 starts with no criterion. A later one starts with one, whose value its dialog would now drop.
        knime.edit(
                filter,
                knime.shown(filter, "predicates").equals("[]")
                        ? Map.of("predicates", "[{'column':" + choice + ",'operator':'IS_NOT_MISSING'}]")
                        : Map.of(
                                "predicates/0/column", choice,
                                "predicates/0/operator", "'IS_NOT_MISSING'",
                                "predicates/0/filterValueParameters", "null"));
        return filter;
    }

    int sorter(int source, int port, String column) {
        int sorter = knime.insert(PREPROCESSING + "sorter.SorterNodeFactory", source, port);
        knime.edit(
                sorter,
                Map.of(
                        "sortingCriteria/0/column",
                        "{'regularChoice':'" + column + "'}",
                        "sortingCriteria/0/sortingOrder",
                        "'DESCENDING'"));
        return sorter;
    }

    int renamer(int source, int port, Map<String, String> names) {
        int renamer = knime.insert(PREPROCESSING + "column.renamer.ColumnRenamerNodeFactory", source, port);
        knime.edit(
                renamer,
                Map.of(
                        "renamings",
                        names.entrySet().stream()
                                .map(name -> "{'oldName':'" + name.getKey() + "','newName':'" + name.getValue() + "'}")
                                .collect(Collectors.joining(",", "[", "]"))));
        return renamer;
    }

    int withoutColumn(int source, int port, String column) {
        int filter = knime.insert(PREPROCESSING + "filter.column.DataColumnSpecFilterNodeFactory", source, port);
        knime.edit(filter, choosing("columnFilter", "[]", "['" + column + "']", true));
        return filter;
    }

    /** Makes a column anew under its own name. */
    int numberToString(int source, int port, String column) {
        int converter =
                knime.insert(PREPROCESSING + "colconvert.numbertostring2.NumberToString2NodeFactory", source, port);
        knime.edit(converter, choosing("columns", "['" + column + "']", "[]", false));
        return converter;
    }

    private static Map<String, String> choosing(String key, String kept, String leftOut, boolean keepsOthers) {
        return Map.of(
                key + "/manualFilter",
                "{'manuallySelected':" + kept + ",'manuallyDeselected':" + leftOut + ",'includeUnknownColumns':"
                        + keepsOthers + "}");
    }
}
