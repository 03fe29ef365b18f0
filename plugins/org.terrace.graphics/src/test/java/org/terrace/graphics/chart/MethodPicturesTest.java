package org.terrace.graphics.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Palette;

class MethodPicturesTest {
    /** The tree ((a c) (b d)), and then e. */
    private static final Table MERGES = Table.of(
            NumberColumn.of("k", 4, 3, 2, 1),
            TextColumn.of("first_unit", List.of("a", "b", "a", "a")),
            TextColumn.of("second_unit", List.of("c", "d", "b", "e")),
            NumberColumn.of("r_squared", 0.9, 0.8, 0.5, 0));

    @Test
    void aDendrogramPutsMergedLeavesSideBySideAndGreysWhatLiesAboveTheCut() {
        String svg = dendrogram(MERGES, 3);

        assertThat(found(svg, ">unit (\\w)<")).containsExactly("a", "c", "b", "d", "e");
        String blue = Html.colour(Palette.BLUE);
        String grey = Html.colour(Palette.GREY);
        assertThat(found(svg, "<polyline class=\"line\"[^>]* stroke=\"([^\"]+)"))
                .containsExactly(blue, blue, grey, grey);
        assertThat(found(svg, "Variance within ([\\d.]+%)")).containsExactly("10.0%", "20.0%", "50.0%", "100.0%");
        assertThat(dendrogram(MERGES.select(new int[] {2, 0, 3, 1}), 3)).isEqualTo(svg);
    }

    @Test
    void partsOfTheMapThatNeverJoinAreTreesOfTheirOwn() {
        assertThat(found(dendrogram(MERGES.select(new int[] {0, 1}), 3), ">unit (\\w)<"))
                .containsExactly("a", "c", "b", "d");
        assertThat(DendrogramChart.of(MERGES.select(new int[0]), 3, UnaryOperator.identity()))
                .isEmpty();
    }

    @Test
    void withinVarianceIsDrawnOnlyForARangeOfCounts() {
        Table scan = Table.of(
                NumberColumn.of("k", 2, 3),
                NumberColumn.of("within_variance_value", 40, 25),
                NumberColumn.of("within_variance_all", 70, 55));

        assertThat(WithinVarianceChart.ofScan(scan, 3).orElseThrow().toString())
                .contains("chosen: 3", "The value 25.0%", "All variables 55.0%");
        assertThat(WithinVarianceChart.ofScan(scan.select(new int[] {0}), 2)).isEmpty();
        assertThat(found(WithinVarianceChart.ofMerges(MERGES, 2).orElseThrow().toString(), "The value ([\\d.]+%)"))
                .containsExactly("100.0%", "50.0%", "20.0%", "10.0%");
    }

    private static String dendrogram(Table merges, int chosen) {
        return DendrogramChart.of(merges, chosen, unit -> "unit " + unit)
                .orElseThrow()
                .toString();
    }

    private static List<String> found(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
