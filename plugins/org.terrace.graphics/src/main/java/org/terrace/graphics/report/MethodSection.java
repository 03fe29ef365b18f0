package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.graphics.chart.CredibilityCurveChart;
import org.terrace.graphics.chart.DecileChart;
import org.terrace.graphics.chart.DendrogramChart;
import org.terrace.graphics.chart.WithinVarianceChart;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;

/** The pictures by which a method's own paper judges it, as far as the workflow has their tables. */
record MethodSection(ZonedUnits units, Target target, Function<Evidence, Optional<Table>> tables) {
    List<Element> content() {
        List<Element> content = new ArrayList<>();
        if (units.has(SharedColumns.MAX_DISTANCE)) {
            content.add(Element.of(
                    "p",
                    "Distance Smoothing reached " + Figures.amount(units.table().numbers(SharedColumns.MAX_DISTANCE)[0])
                            + " km, the distance at which the other units best predict each unit's value."));
        }
        TextColumn territories = units.territories();
        int count = territories.levels().size();
        List<Element> charts = Stream.of(
                        tables.apply(Evidence.MERGES)
                                .flatMap(merges -> DendrogramChart.of(merges, count, code -> {
                                    int unit = units.units().indexOf(code);
                                    return unit < 0 ? "" : Objects.requireNonNullElse(territories.text(unit), "");
                                })),
                        tables.apply(Evidence.MERGES).flatMap(merges -> WithinVarianceChart.ofMerges(merges, count)),
                        tables.apply(Evidence.VARIANCE_CURVE)
                                .flatMap(curve -> WithinVarianceChart.ofScan(curve, count)),
                        tables.apply(Evidence.CREDIBILITY_CURVE).map(curve -> CredibilityCurveChart.of(curve, target)),
                        tables.apply(Evidence.DECILES).map(DecileChart::of))
                .flatMap(Optional::stream)
                .toList();
        if (!charts.isEmpty()) {
            content.add(Html.grid(charts));
        }
        return content;
    }
}
