package org.terrace.graphics.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;

/** The report's account of what a Spatial GLM found in town and country. */
final class SurfaceSection {
    private static final List<String> FEATURES =
            List.of("Twice the density", "Twice the surrounding density", "Twice the area");

    private SurfaceSection() {}

    /** Gives nothing for a fit that had no such features. */
    static List<Element> content(Table fit) {
        if (!fit.schema().names().containsAll(SpatialGlm.SUMMARY.names())
                || Arrays.stream(fit.numbers(SpatialGlm.DOUBLINGS.get(0))).allMatch(Double::isNaN)) {
            return List.of();
        }
        Listing listing = new Listing(fit.rowCount())
                .text(
                        "Surface",
                        row -> Stream.of(SharedColumns.PERIL, SpatialGlm.TARGET)
                                .flatMap(column ->
                                        Stream.ofNullable(fit.column(column).text(row)))
                                .collect(Collectors.joining(" ")));
        for (int feature = 0; feature < FEATURES.size(); feature++) {
            listing.number(FEATURES.get(feature), fit.numbers(SpatialGlm.DOUBLINGS.get(feature)), 3);
        }
        return List.of(
                Element.of("h3", "Town and country"),
                Html.note(
                        "The surface may follow each unit's density, which is this portfolio's exposure per km², the same over its surroundings,"
                                + " and its area. Each figure is the relativity for twice as much of one, with the others unchanged. They are shrunk"
                                + " towards 1 by the evidence for them, and reach the tariff only through the territories."),
                listing.build());
    }
}
