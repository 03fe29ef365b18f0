package org.terrace.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.engine.rating.Fixtures.POLICIES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

class ValidationTablesTest {
    @Test
    void thePolicysRowsStayInOneFold() {
        int[] numbers =
                IntStream.range(0, POLICIES.rowCount()).map(row -> row / 3).toArray();
        Table policies = POLICIES.with(NumberColumn.ofIntegers("number", numbers));

        int[] folds = Folds.atMost(policies, policies.numbers("exposure"), "number", 4, 1)
                .orElseThrow()
                .ofRow();

        assertThat(IntStream.range(0, folds.length)).allMatch(row -> folds[row] == folds[3 * numbers[row]]);
        assertThat(folds).contains(0, 1, 2, 3);
    }

    private static final Model BY_USE = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of(Fixtures.USE));
    private static final List<Terms.Levelled> USE = List.of(new Terms.Categorical("use"));

    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = Monitor.collecting(warnings::add);

    @Test
    void theSumsOfManoAndRasasAppendix7GiveItsRelativities() {
        double[] exposure = {720, 24_588, 25_662, 14_605, 5046, 1404, 428};
        double[] observed = {0.0569, 0.0835, 0.0895, 0.1074, 0.1070, 0.1297, 0.1006};
        double[] heldOut = {0.0567, 0.0835, 0.0894, 0.1073, 0.1070, 0.1293, 0.1010};
        double[] claims = IntStream.range(0, 7)
                .mapToDouble(i -> exposure[i] * observed[i])
                .toArray();

        Table table = new ValidationTables(
                        new Experience(exposure, claims, exposure, claims, null, null, null), observed, heldOut)
                .oneWay(Table.of(NumberColumn.ofIntegers("use", 1, 2, 3, 4, 5, 6, 7)), USE, Target.FREQUENCY);

        assertThat(table.numbers("exposure")[0]).isEqualTo(72_453);
        assertThat(table.numbers("observed")[0]).isCloseTo(0.0928, within(5e-5));
        assertThat(table.numbers("observed_relativity"))
                .containsExactly(new double[] {1, 0.613, 0.899, 0.964, 1.158, 1.153, 1.397, 1.084}, within(0.0011));
        assertThat(table.numbers("held_out_relativity"))
                .containsExactly(new double[] {1, 0.611, 0.900, 0.964, 1.157, 1.154, 1.395, 1.089}, within(0.0011));
    }

    @Test
    void decilesDivideATieInProportion() {
        double[] weight = {75, 25};
        double[] total = {30, 5};
        double[] rates = {0.5, 0.1};

        Table deciles = new ValidationTables(
                        new Experience(weight, total, weight, total, null, null, null), rates, rates)
                .deciles();

        assertThat(deciles.numbers("weight")).containsOnly(new double[] {10}, within(1e-9));
        assertThat(Arrays.copyOf(deciles.numbers("observed"), 4))
                .containsExactly(new double[] {0.2, 0.2, 0.3, 0.4}, within(1e-12));
        assertThat(Arrays.copyOf(deciles.numbers("held_out"), 4))
                .containsExactly(new double[] {0.1, 0.1, 0.3, 0.5}, within(1e-12));
    }

    @Test
    void eachHalfIsPredictedByTheOtherAlone() {
        double[] exposure = POLICIES.numbers("exposure");
        Folds folds = Folds.atMost(POLICIES, exposure, "", 2, 7).orElseThrow();

        ValidationTables tables = ValidationTables.crossValidated(POLICIES, BY_USE, "", 2, 7, monitor);

        for (int fold = 0; fold < 2; fold++) {
            Table other = POLICIES.select(folds.rows(fold, false));
            for (int row : folds.rows(fold, true)) {
                assertThat(tables.heldOut()[row])
                        .isCloseTo(frequency(other, POLICIES.column("use").text(row)), within(1e-9));
            }
        }
        Table oneWay = tables.oneWay(POLICIES, USE, Target.FREQUENCY);
        assertThat(oneWay.numbers("fitted")).containsExactly(oneWay.numbers("observed"), within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aControlSampleIsPredictedByThePoliciesAndItsNewLevelsAreReported() {
        Table model = POLICIES.select(IntStream.range(0, 450)
                .filter(row -> !"c".equals(POLICIES.column("use").text(row)))
                .toArray());
        Table control = POLICIES.select(IntStream.range(450, 600).toArray());

        Table oneWay =
                ValidationTables.onControl(model, BY_USE, control, monitor).oneWay(control, USE, Target.FREQUENCY);

        assertThat(Fixtures.texts(oneWay, "level")).containsExactly("(all)", "a", "b", "c");
        assertThat(oneWay.numbers("held_out")[1]).isCloseTo(frequency(model, "a"), within(1e-9));
        assertThat(oneWay.numbers("held_out")[3]).isCloseTo(frequency(model, "b"), within(1e-9));
        assertThat(oneWay.numbers("fitted")[3]).isCloseTo(frequency(control, "c"), within(1e-9));
        assertThat(warnings).singleElement().asString().contains("base level", "'use'");
    }

    @Test
    void oneClaimCannotBeCrossValidated() {
        Table policies = Table.of(
                TextColumn.of("use", "a", "a", "a"),
                NumberColumn.of("exposure", 1, 1, 1),
                NumberColumn.of("claims", 0, 1, 0));

        assertThatThrownBy(() -> ValidationTables.crossValidated(policies, BY_USE, "", 2, 1, monitor))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one fold");
    }

    private static double frequency(Table policies, String use) {
        Table own = policies.select(IntStream.range(0, policies.rowCount())
                .filter(row -> use.equals(policies.column("use").text(row)))
                .toArray());
        return Arrays.stream(own.numbers("claims")).sum()
                / Arrays.stream(own.numbers("exposure")).sum();
    }
}
