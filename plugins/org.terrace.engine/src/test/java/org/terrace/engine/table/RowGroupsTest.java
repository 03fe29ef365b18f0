package org.terrace.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RowGroupsTest {
    private static final String[] CODES = {"1", "1.0", " 1", "01", "2", "2,00", "a", "A", " ", null};

    @Property(tries = 100, seed = "1")
    void rowsShareAGroupExactlyWhereTheyShareACode(@ForAll long seed) {
        Random random = new Random(seed);
        String[] codes =
                random.ints(12, 0, CODES.length).mapToObj(i -> CODES[i]).toArray(String[]::new);
        double[] years =
                random.ints(12, 0, 3).mapToDouble(i -> i == 0 ? Double.NaN : i).toArray();
        RowGroups groups = RowGroups.of(TextColumn.of("c", codes));
        RowGroups finer = groups.and(NumberColumn.of("y", years));
        for (int a = 0; a < codes.length; a++) {
            for (int b = 0; b < a; b++) {
                boolean same = codes[a] != null
                        && codes[b] != null
                        && !codes[a].isBlank()
                        && Units.canonical(codes[a]).equals(Units.canonical(codes[b]));
                assertThat(groups.ofRow()[a] == groups.ofRow()[b]).isEqualTo(same);
                assertThat(finer.ofRow()[a] == finer.ofRow()[b])
                        .isEqualTo(same && Double.compare(years[a], years[b]) == 0);
            }
        }
        assertThat(Arrays.stream(groups.ofRow()).distinct().toArray())
                .isEqualTo(IntStream.range(0, groups.count()).toArray());
    }

    @Test
    void manyLevelsArePackedAndStayWhatTheyWere() {
        List<String> texts =
                IntStream.range(0, 150_000).mapToObj(i -> "é" + i % 100_000).toList();
        TextColumn column = TextColumn.of("c", texts);

        assertThat(column.levels()).isInstanceOf(PackedTexts.class).hasSize(100_000);
        assertThat(IntStream.range(0, texts.size()).mapToObj(column::text).toList())
                .isEqualTo(texts);
        assertThat(Table.of(column).select(new int[] {7}).text("c").levels()).isSameAs(column.levels());
        assertThat(RowGroups.of(column).count()).isEqualTo(100_000);
    }
}
