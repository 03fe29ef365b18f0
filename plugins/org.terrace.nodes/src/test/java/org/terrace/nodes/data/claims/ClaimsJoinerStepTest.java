package org.terrace.nodes.data.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.terrace.engine.sampling.Shuffle;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.data.TypedRows;

class ClaimsJoinerStepTest {
    private static final Table YEARS = TypedRows.of(
            "policy,start,end,year#",
            "7,2022-01-01,2023-01-01,2022",
            "7,2023-01-01,2024-01-01,2023",
            "8,2023-01-01,2023-06-01,2023");

    private static StepRun run(Table policies, Table claims) {
        return TypedRows.run(new ClaimsJoinerStep(), new ClaimsJoinerParameters(), policies, claims);
    }

    @Test
    void claimsAreCountedSummedAndListed() {
        StepRun run = run(
                TypedRows.of("policy#", "1", "2", "3"),
                TypedRows.of("policy,paid#,peril", "1.0,700.1,Fire", " 1,-700.1,fire", "3,,fire", "1,0.1,"));

        assertThat(TypedRows.in(run.output(0), "claims", "amount", "claim_list"))
                .containsExactly("3,0.1,(missing)=0.1; fire=-700.1; fire=700.1", "0,0,", "1,0,fire=0");
        assertThat(run.output(1).rowCount()).isZero();
        assertThat(run.warnings()).hasSize(2);
        assertThat(String.join(" ", run.warnings()))
                .contains("no amount for the claim in 1 row (row 3)", "spelling: 'fire'");
    }

    @Test
    void withNoAmountOnlyTheCountIsAdded() {
        assertThat(run(TypedRows.of("policy", "1"), TypedRows.of("policy", "1", "1"))
                        .output(0)
                        .schema()
                        .names())
                .containsExactly("policy", "claims");
    }

    @Test
    void amountsThatWereReadAsTextAreNotPassedOverSilently() {
        assertThat(run(TypedRows.of("policy", "1"), TypedRows.of("policy,paid", "1,(250)"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("'paid' holds text", "(amountColumn)");
    }

    @Test
    void aClaimOnTheRenewalDayGoesToTheNewPeriodAndTheOthersAreListed() {
        StepRun run = run(
                YEARS,
                TypedRows.of(
                        "policy,loss_date,paid#",
                        "7,2023-01-01,1",
                        "7,2024-01-01,2",
                        "7,2022-12-31,4",
                        "8,2023-06-02,8",
                        ",2023-01-01,16",
                        "007,2023-01-01,32",
                        "7,,64",
                        "8,,128"));

        assertThat(run.output(0).numbers("amount")).containsExactly(4, 3, 128);
        assertThat(TypedRows.in(run.output(1), "source_row", "reason"))
                .containsExactly("4,outside cover", "5,no policy number", "6,unknown policy", "7,no date or period");
        assertThat(run.warnings())
                .hasSize(2)
                .last()
                .asString()
                .contains("4 claims of 8, with an amount of 120", "Leading zeros");
    }

    @Test
    void aPeriodOrTheYearOfADateChoosesTheRow() {
        Table policies = YEARS.keep(List.of("policy", "year"));
        for (Table claims : List.of(
                TypedRows.of("policy,year", "7,2023", "8,2022"),
                TypedRows.of("policy,date", "7,01/02/2023", "8,01/02/2022"))) {
            StepRun run = run(policies, claims);
            assertThat(run.output(0).numbers("claims")).containsExactly(0, 1, 0);
            assertThat(TypedRows.in(run.output(1), "reason")).containsExactly("no such period");
        }
    }

    @Test
    void rowsThatNothingTellsApartAreRefused() {
        assertThatThrownBy(() -> run(YEARS, TypedRows.of("policy", "7")))
                .hasMessageContainingAll("Policy '7'", "row 1 and row 2", "(claimDateColumn)");
        Table twice = YEARS.select(new int[] {0, 0});
        assertThatThrownBy(() -> run(twice, TypedRows.of("policy,date", "7,2022-05-05")))
                .hasMessageContaining("the same dates");
        assertThatThrownBy(() -> run(twice, TypedRows.of("policy,year", "7,2022")))
                .hasMessageContaining("period '2022'");
    }

    @Test
    void itFailsIfNoClaimMatches() {
        assertThatThrownBy(() -> run(TypedRows.of("policy", "AB1"), TypedRows.of("policy", "ab1")))
                .hasMessageContainingAll("No claim", "letter case", "'AB1'");
    }

    @Test
    void copiesOwnCountsAndReplacedColumnsAreWarnedOf() {
        StepRun run = run(
                TypedRows.of("policy,claims#,amount#", "1,2,9", "2,,9", ",0,9"),
                TypedRows.of("policy,date,paid#,id", "1,2023-01-01,5,a", "1,2023-01-01,5,a", "1,2023-01-01,5,b"));

        assertThat(run.output(0).numbers("claims")).containsExactly(3, 0, 0);
        assertThat(run.warnings()).hasSize(4);
        assertThat(String.join(" ", run.warnings()))
                .contains(
                        "no number in 1 row (row 3)",
                        "date and all, in 1 row (row 2)",
                        "It adds up to 2",
                        "policies' 'amount'.");
    }

    @Property(tries = 60, seed = "1")
    void overlappingPeriodsGiveWhatASearchGivesInAnyOrderOfRows(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Integer>> periods = Stream.concat(
                        Stream.of(List.of(0, 0, 30)),
                        Stream.generate(() -> {
                                    int start = random.nextInt(20);
                                    return List.of(random.nextInt(4), start, start + random.nextInt(10));
                                })
                                .limit(12))
                .distinct()
                .toList();
        List<String> claims = new ArrayList<>();
        double[] expected = new double[periods.size()];
        for (int claim = 0; claim < 30; claim++) {
            int policy = claim % 5;
            int day = random.nextInt(30);
            claims.add(policy + "," + LocalDate.ofEpochDay(day) + "," + (1 << claim));
            int amount = 1 << claim;
            periods.stream()
                    .filter(p -> p.get(0) == policy && p.get(1) <= day && day <= p.get(2))
                    .max(Comparator.comparing(p -> 100 * p.get(1) + p.get(2)))
                    .ifPresent(p -> expected[periods.indexOf(p)] += amount);
        }
        Table policies = TypedRows.of(
                "policy,start,end",
                periods.stream()
                        .map(p ->
                                p.get(0) + "," + LocalDate.ofEpochDay(p.get(1)) + "," + LocalDate.ofEpochDay(p.get(2)))
                        .toArray(String[]::new));
        int[] order = Shuffle.order(periods.size(), seed);
        Collections.shuffle(claims, random);
        StepRun run = run(policies.select(order), TypedRows.of("policy,date,paid#", claims.toArray(String[]::new)));

        assertThat(run.output(0).numbers("amount"))
                .isEqualTo(
                        Arrays.stream(order).mapToDouble(row -> expected[row]).toArray());
        assertThat(Arrays.stream(expected).sum()
                        + Arrays.stream(run.output(1).numbers("paid")).sum())
                .isEqualTo((1 << 30) - 1);
    }

    @Test
    void aClaimInTwoPeriodsIsCounted() {
        Table policies = TypedRows.of("policy,start,end", "1,2023-01-01,2024-01-01", "1,2023-06-01,2024-01-01");
        assertThat(run(policies, TypedRows.of("policy,date", "1,2023-02-01", "1,2023-07-01"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("overlap", "1 row (row 2)");
    }
}
