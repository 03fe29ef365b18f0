package org.terrace.engine.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

class LevelGroupingTest {
    private static final List<Grouper> GROUPERS = List.of(
            new WardGrouper(),
            new CartGrouper("", 5, 1, false),
            new MarsGrouper(8, 0),
            new SignificanceGrouper(0.05, true));
    private static final Model PLAIN = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of());

    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = Monitor.collecting(warnings::add);

    @Test
    void thinLevelsAndUnseenOnesShareTheGroupOfTheirPool() {
        Table policies = totals(new double[] {100, 100, 100, 2, 2, 2, 2}, 50, 100, 150, 0, 5, 5, 3);

        assertThat(Fixtures.texts(levels(policies, 3), "group"))
                .containsExactly("1", "2", "3", "3", "3", "3", "3", "3");
    }

    @Test
    void aPoolThatIsItselfThinJoinsTheMostOrdinaryGroup() {
        Table policies = totals(new double[] {100, 100, 100, 2}, 50, 100, 150, 9);

        assertThat(Fixtures.texts(levels(policies, 3), "group")).containsExactly("1", "2", "3", "2", "2");
    }

    @Test
    void aGroupsRelativityIsItsCredibilityEstimate() {
        // σ² = 1 and τ² = (50 − 2) / 200, so Z = 100 / (100 + 1 / 0.24) = 0.96.
        assertThat(levels(totals(new double[] {100, 100, 100}, 50, 100, 150), 3).numbers("relativity"))
                .containsExactly(new double[] {0.52, 1, 1.48, 1}, within(1e-9));
    }

    @Test
    void cartWillNotGuessATreeThatItCannotValidate() {
        Table policies = totals(new double[] {100, 100, 100}, 50, 100, 150);

        assertThatThrownBy(() -> group(policies, PLAIN, new CartGrouper("", 10, 1, false), 0, 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No level has two rows");
        assertThat(group(policies, PLAIN, new CartGrouper("", 10, 1, false), 2, 5)
                        .groups()
                        .rowCount())
                .isEqualTo(2);
    }

    @Test
    void oneGroupComesWithWhatCredibilityWouldStillFind() {
        // τ² = (4.5 − 2) / 200, so Z = 100 / (100 + 80).
        group(totals(new double[] {100, 100, 100}, 85, 100, 115), PLAIN, new SignificanceGrouper(0.05, true), 0, 0);
        assertThat(warnings)
                .last()
                .asString()
                .startsWith("No grouping does better")
                .contains("from 0.9167 to 1.083");
        group(totals(new double[] {100, 100, 100}, 99, 100, 101), PLAIN, new SignificanceGrouper(0.05, true), 0, 0);
        assertThat(warnings)
                .last()
                .asString()
                .startsWith("No grouping does better")
                .doesNotContain("credibility");
    }

    @Test
    void equalLevelsAreNeverParted() {
        for (Grouper grouper : GROUPERS) {
            warnings.clear();
            assertThat(group(totals(new double[] {100, 300, 100, 700}, 10, 30, 50, 350), PLAIN, grouper, 4, 0)
                            .groups()
                            .numbers("levels"))
                    .containsExactly(2, 2);
            assertThat(warnings).singleElement().asString().startsWith("Made 2 groups, not 4");
        }
    }

    @Test
    void messyPortfoliosGiveWholeTablesOrAClearMessage() {
        int finished = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(60);
            double[] claims =
                    random.doubles(rows).map(u -> Math.floor(4 * u * u * u)).toArray();
            Table policies = Table.of(
                    NumberColumn.of(
                            "many",
                            random.ints(rows, 0, 1 + random.nextInt(12))
                                    .mapToDouble(i -> i == 3 ? Double.NaN : i)
                                    .toArray()),
                    NumberColumn.ofIntegers("use", random.ints(rows, 0, 3).toArray()),
                    NumberColumn.ofIntegers("exposure", random.ints(rows, 0, 4).toArray()),
                    NumberColumn.of("claims", claims),
                    NumberColumn.of(
                            "amount",
                            Arrays.stream(claims)
                                    .map(count -> count * (random.nextInt(9) - 1))
                                    .toArray()));
            Target target = Target.values()[seed % 3];
            Model model = new Model(Fixtures.response(target), PowerFamily.of(target, 1.5), Terms.of(Fixtures.USE));
            for (Grouper grouper : GROUPERS) {
                try {
                    LevelGrouping grouping =
                            group(policies, model, grouper, 3 * random.nextInt(2), 2 * random.nextInt(2));
                    Table groups = grouping.groups();
                    assertThat(groups.finiteNumbers("actual_to_expected"))
                            .as("seed %d", seed)
                            .isSorted();
                    assertThat(Arrays.stream(groups.finiteNumbers("relativity")))
                            .allMatch(value -> value >= 0);
                    assertThat(Arrays.stream(groups.numbers("claims")).sum())
                            .isEqualTo(Arrays.stream(claims).sum());
                    assertThat(Fixtures.texts(Table.of(grouping.columns()), "group"))
                            .doesNotContainNull();
                    finished++;
                } catch (InputException e) {
                    assertThat(e.getMessage()).as("seed %d", seed).containsPattern("no claims to model|has two rows");
                }
            }
        }
        assertThat(finished).isGreaterThan(500);
    }

    @Test
    void theLookupAppliesEachRuleForUnseenLevels() {
        Table levels = Table.of(TextColumn.of("level", "(other)", "1", "(missing)"));
        Table policies = Table.of(TextColumn.of("many", "1.0", null, "new"));

        assertThat(GroupLookup.rows(policies, "many", levels, "level", GroupLookup.Rule.OTHER, monitor))
                .containsExactly(1, 2, 0);
        assertThat(GroupLookup.rows(policies, "many", levels, "level", GroupLookup.Rule.MISSING, monitor))
                .containsExactly(1, 2, -1);
        assertThat(warnings).hasSize(2).allMatch(text -> text.contains("1 row, first row 3: 'many' is 'new'"));
        assertThatThrownBy(() -> GroupLookup.rows(policies, "many", levels, "level", GroupLookup.Rule.FAIL, monitor))
                .hasMessageContaining("'new'");
    }

    @Test
    void theLookupRefusesATableThatCannotBeRight() {
        Table policies = Table.of(TextColumn.of("many", "a", "b"));
        Map.of(
                        List.of("a", "a"),
                        "each level once",
                        List.of("a"),
                        "a row '(other)'",
                        List.of("x", "(other)"),
                        "every row")
                .forEach((levels, message) -> assertThatThrownBy(() -> GroupLookup.rows(
                                policies,
                                "many",
                                Table.of(TextColumn.of("level", levels)),
                                "level",
                                GroupLookup.Rule.OTHER,
                                monitor))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    private static Table totals(double[] exposure, double... claims) {
        return Table.of(
                NumberColumn.ofIntegers(
                        "many", IntStream.range(0, claims.length).toArray()),
                NumberColumn.of("exposure", exposure),
                NumberColumn.of("claims", claims));
    }

    private Table levels(Table policies, int groups) {
        return Table.of(group(policies, PLAIN, new WardGrouper(), groups, 5).columns());
    }

    private LevelGrouping group(Table policies, Model model, Grouper grouper, int groups, double poolBelowClaims) {
        return LevelGrouping.of(
                LevelExperience.of(
                        policies, model, LevelExperience.levelsOf(policies.column("many")), poolBelowClaims, monitor),
                new LevelGrouping.Request(grouper, groups, 30, "group", "relativity"),
                monitor);
    }
}
