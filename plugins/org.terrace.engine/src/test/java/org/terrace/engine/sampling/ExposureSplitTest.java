package org.terrace.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

class ExposureSplitTest {
    private static int[] split(Column policies, long seed) {
        double[] exposure = new double[policies.size()];
        Arrays.fill(exposure, 0.1);
        return new ExposureSplit(exposure, new double[] {0.5}, Monitor.silent())
                .byPolicy(Table.of(policies), "p", seed);
    }

    @Test
    void theDrawOfPoliciesFollowsFromTheirCodesAlone() {
        // So many that some digests share their upper half.
        int count = 200_001;
        NumberColumn numbers =
                NumberColumn.ofIntegers("p", IntStream.range(0, count).toArray());
        int[] order = Shuffle.order(count, 3);
        Column shuffled = TextColumn.of(
                "p", Arrays.stream(order).mapToObj(policy -> policy + ".0").toList());
        int[] places = CodeDraw.of(numbers, 1).ofRow();

        assertThat(CodeDraw.of(shuffled, 1).ofRow())
                .isEqualTo(Arrays.stream(order).map(row -> places[row]).toArray());
    }

    @Test
    void neighbouringNumbersAndSeedsAreDrawnIndependently() {
        int count = 40_000;
        Column policies = NumberColumn.ofIntegers("p", IntStream.range(0, count).toArray());
        int[] first = split(policies, 1);
        int[] second = split(policies, 2);

        // Three standard errors are 300.
        assertThat(Arrays.stream(first).sum()).isEqualTo(count / 2);
        assertThat(IntStream.range(0, count).filter(i -> first[i] == second[i]).count())
                .isCloseTo(count / 2, within(300L));
        assertThat(IntStream.range(1, count)
                        .filter(i -> first[i] == first[i - 1])
                        .count())
                .isCloseTo(count / 2, within(300L));
    }

    @Test
    void aRowWithNoPolicyIsRefused() {
        assertThatThrownBy(() -> split(TextColumn.of("p", "a", " "), 1)).hasMessageContaining("row 2");
    }
}
