package org.terrace.nodes.data.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.sampling.Shuffle;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.data.TypedRows;

class JoinedByHandTest {
    private static final String PLAIN = "policy,exposure#,claims#,amount#";

    private static StepRun run(String header, String rows) {
        return run(TypedRows.of(header, rows.split(" ")));
    }

    private static StepRun run(Table policies) {
        return TypedRows.run(new ClaimsJoinerStep(), new ClaimsJoinerParameters(), policies);
    }

    private static List<String> merged(StepRun run) {
        return TypedRows.in(run.output(0), "policy", "exposure", "claims", "amount", "claim_list");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,1,1,500 1,1,1,700 2,1,0,0",
                "1,1,1,500 1,1,1,700 2,1,,",
                "1,1,2,500 1,1,2,700 2,1,0,",
                "1,,1,500 1,1,1,700 2,1,0,0",
                "1,1,0,0 1,0,1,500 1,0,1,700 2,1,0,0"
            })
    void eachLayoutGivesTheSamePolicies(String rows) {
        assertThat(merged(run(PLAIN, rows))).containsExactly("1,1,2,1200,500; 700", "2,1,0,0,");
    }

    @Test
    void theWarningCountsTheRowsAndTheExposure() {
        assertThat(run(PLAIN, "1,0.5,1,500 1,0.5,1,700 1,0.5,1,0 2,1,0,0").warnings())
                .containsExactly(
                        "3 rows that share a policy and period are merged into 1, which removes a repeated exposure of 1.");
    }

    @Test
    void aRowWithACountIsThatManyClaimsOfItsMean() {
        StepRun run = run(PLAIN, "1,1,2,1200 2,1,,");
        assertThat(merged(run)).containsExactly("1,1,2,1200,600; 600", "2,1,0,0,");
        assertThat(run.warnings()).singleElement().asString().contains("blank in 1 row (row 2)");
    }

    @Test
    void perilsAndYearsStayApartAndTheSourcesTakeTheTotals() {
        StepRun run = run(
                "policy,year,exposure#,peril,n_claims#,paid#",
                "1,2022,1,fire,0,0 1,2022,1,water,2,10 1,2023,1,fire,1,7 1,2023,1,water,1,3");
        assertThat(TypedRows.in(run.output(0), "year", "n_claims", "paid", "claim_list"))
                .containsExactly("2022,2,10,water=5; water=5", "2023,2,10,fire=7; water=3");
    }

    @Test
    void withNoCountAZeroIsANilClaimOnlyBesideBlanks() {
        assertThat(run("policy,amount#", "1,0 2, 3,5").output(0).numbers("claims"))
                .containsExactly(1, 0, 1);
        assertThat(run("policy,amount#", "1,0 2,0 3,5").output(0).numbers("claims"))
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,1,2,1200 1,1,2,1200|repeat each policy's total",
                "1,1,1,5 1,0.5,1,7|different exposures",
                "1,1,1,5 1,1,0,0|without claims",
                "1,1,0,0 1,1,0,0|without claims",
                "1,1,3,5 1,1,3,7|the policy has 2 rows",
                "1,1,0,5|counts no claim",
                "1,1,1.5,5|whole number"
            })
    void whatCannotBeReadSafelyIsRefusedWithTheCause(String rows, String cause) {
        assertThatThrownBy(() -> run(PLAIN, rows)).hasMessageContainingAll(cause, "row 1");
    }

    @Property(tries = 20, seed = "1")
    void theRowThatIsKeptDoesNotDependOnTheOrder(@ForAll long seed) {
        Table joined = TypedRows.of(
                PLAIN + ",claim_id", "1,1,1,5,a", "1,1,1,6,b", "1,1,1,7,c", "2,,1,8,d", "2,1,1,9,e", "3,1,0,0,");
        String[] columns = {"policy", "exposure", "claim_list", "claim_id"};
        StepRun run = run(joined.select(Shuffle.order(joined.rowCount(), seed)));

        assertThat(TypedRows.in(run.output(0), columns))
                .containsExactlyInAnyOrderElementsOf(TypedRows.in(run(joined).output(0), columns));
        assertThat(run.warnings()).singleElement().asString().contains("They differ in 'claim_id'");
    }
}
