package org.terrace.engine.losses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

class LossesTest {
    private static final double NA = Double.NaN;
    private static final Table LISTED = Table.of(
            NumberColumn.of("n", 3, 0, 2, 1),
            NumberColumn.of("paid", 1100, 0, 250, 9000),
            TextColumn.of("list", "fire=1000; water=0; water=100", null, "water=-50; water=300", "fire=9000"));

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aCapCutsEachClaimAndEachPerilKeepsItsCost() {
        Experience rows = read(LISTED, Target.PREMIUM, new LossRules(true, new Cap(Cap.Kind.AMOUNT, 2000), "list"));

        double fire = 10_000.0 / 3000;
        double water = 350.0 / 400;
        assertThat(rows.total())
                .containsExactly(new double[] {1000 * fire + 100 * water, 0, 300 * water, 2000 * fire}, within(1e-9));
        assertThat(rows.claims()).containsExactly(2, 0, 1, 1);
        assertThat(rows.amount()).containsExactly(1100, 0, 250, 9000);
        assertThat(warnings).singleElement().asString().contains("Nothing was paid on 2 claims", "row 1", "-50");
    }

    @Test
    void theSummaryCountsWhatTheRulesDid() {
        Table summary = response(Target.PREMIUM, new LossRules(true, new Cap(Cap.Kind.AMOUNT, 2000), "list"))
                .losses(LISTED)
                .orElseThrow()
                .summary();

        assertThat(summary.text("peril").levels()).containsExactly("fire", "water");
        assertThat(summary.numbers("nil_claims")).containsExactly(0, 1);
        assertThat(summary.numbers("negative_amount")).containsExactly(0, -50);
        assertThat(summary.numbers("claims_above_cap")).containsExactly(1, 0);
        assertThat(summary.numbers("excess_share")).containsExactly(0.7, 0);
    }

    @Property(tries = 60, seed = "1")
    void frequencyTimesSeverityIsWhatWasPaid(@ForAll long seed) {
        Random random = new Random(seed);
        double[] counts = random.ints(80, 0, 3).asDoubleStream().toArray();
        double[] amounts = random.doubles(80)
                .map(draw -> draw < 0.1 ? NA : draw < 0.3 ? 0 : draw < 0.4 ? -draw : 100 / (1 - draw))
                .toArray();
        Table table = Table.of(NumberColumn.of("n", counts), NumberColumn.of("paid", amounts));
        LossRules rules = new LossRules(true, new Cap(Cap.Kind.PERCENTILE, 60 + random.nextInt(40)), "");

        Experience severity = read(table, Target.SEVERITY, rules);

        assertThat(read(table, Target.FREQUENCY, rules).total()).containsExactly(severity.weight());
        assertThat(StatUtils.sum(severity.total()))
                .isCloseTo(Arrays.stream(amounts).filter(Double::isFinite).sum(), withinPercentage(1e-9));
    }

    @Property(tries = 60, seed = "2")
    void aPercentileIsTheSizeThatSoManyClaimsDoNotPass(@ForAll long seed) {
        Random random = new Random(seed);
        double[] sizes = random.ints(30, 1, 20).asDoubleStream().toArray();
        double[] counts = random.ints(30, 1, 4).asDoubleStream().toArray();
        int percentile = 1 + random.nextInt(100);
        double[] each = IntStream.range(0, 30)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.generate(() -> sizes[i]).limit((long) counts[i]))
                .sorted()
                .toArray();

        assertThat(new Cap(Cap.Kind.PERCENTILE, percentile).on(sizes, counts))
                .isEqualTo(each[(each.length * percentile + 99) / 100 - 1]);
    }

    @ParameterizedTest
    @CsvSource({"100,90", "10000,9700", "1000000,997000"})
    void theUsualCapRisesWithTheNumberOfClaims(int claims, double cap) {
        double[] sizes = IntStream.rangeClosed(1, claims).asDoubleStream().toArray();
        assertThat(Cap.USUAL.on(sizes, Arrays.stream(sizes).map(size -> 1).toArray()))
                .isEqualTo(cap);
    }

    @Test
    void otherRowsGetTheCapAndLoadingThatWereSettled() {
        Response settled = response(Target.PREMIUM, new LossRules(true, new Cap(Cap.Kind.PERCENTILE, 50), ""))
                .settledOn(Table.of(NumberColumn.of("n", 1, 1), NumberColumn.of("paid", 100, 500)));

        Table others = Table.of(NumberColumn.of("n", 1, 2), NumberColumn.of("paid", 40, 9000));
        assertThat(Experience.read(others, settled, Monitor.silent()).total()).containsExactly(40 * 3, 2 * 100 * 3);
    }

    @Test
    void aListThatNoLongerFitsItsRowIsRefused() {
        LossRules rules = new LossRules(true, Cap.NONE, "list");
        assertThatThrownBy(() -> read(LISTED.with(NumberColumn.of("paid", 1100, 0, 275, 9000)), Target.PREMIUM, rules))
                .hasMessageContainingAll("'list'", "row 3", "275", "before Claims Joiner");
        assertThatThrownBy(
                        () -> read(LISTED.with(TextColumn.of("list", "many", null, null, null)), Target.PREMIUM, rules))
                .hasMessageContainingAll("'many'", "row 1", "no list of claims");
    }

    @Test
    void recoveriesThatOutweighAllClaimsAreRefused() {
        Table table = Table.of(NumberColumn.of("n", 1, 1), NumberColumn.of("paid", 100, -500));
        assertThatThrownBy(() -> read(table, Target.PREMIUM, new LossRules(true, Cap.NONE, "")))
                .hasMessageContaining("add up to -400");
    }

    @Test
    void blankCountsAreNoClaimsWhereNoRowHasZero() {
        Table table = Table.of(NumberColumn.of("n", 2, NA, 1), NumberColumn.of("paid", 1200, NA, 900));

        assertThat(read(table, Target.PREMIUM, LossRules.NONE).claims()).containsExactly(2, 0, 1);
        assertThat(warnings).singleElement().asString().contains("'n' is blank in 1 row");
    }

    private Experience read(Table table, Target target, LossRules rules) {
        return Experience.read(table, response(target, rules), Monitor.collecting(warnings::add));
    }

    private static Response response(Target target, LossRules rules) {
        return new Response(target, "", "n", "paid", rules);
    }
}
