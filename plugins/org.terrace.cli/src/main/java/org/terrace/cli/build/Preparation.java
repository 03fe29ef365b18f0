package org.terrace.cli.build;

import java.util.Optional;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.claims.ClaimsJoin;
import org.terrace.engine.dates.EarnedExposure;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.claims.ClaimsJoinerFactory;
import org.terrace.nodes.data.exposure.EarnedExposureFactory;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.PortKind;

/**
 * The nodes between the source of the policies and Model Definition: exposure from dates, and the join with the claims.
 *
 * @param claims the reader of a claims file
 */
public record Preparation(Optional<Node> claims, Optional<Node> exposure, Optional<Node> joiner) {
    /** Adds those that are needed, from the column after the source's. */
    static Preparation addTo(
            WorkflowBuilder builder, Node source, PortfolioColumns columns, Records records, Request request) {
        int column = Place.of(source).column();
        Outlet policies = source.output(PortKind.POLICIES);
        Optional<Node> exposure = Optional.empty();
        if (columns.exposure().isEmpty()) {
            exposure = Optional.of(builder.add(
                            EarnedExposureFactory.class,
                            "Years of cover",
                            new Place(++column, Stages.POLICY_ROW),
                            policies)
                    .set("startColumn", records.start())
                    .set("endColumn", records.end()));
            policies = exposure.get().output(PortKind.POLICIES);
        }
        if (!records.needsJoin() && !request.simulatesPerils()) {
            return new Preparation(Optional.empty(), exposure, Optional.empty());
        }
        Place beside = new Place(column, Stages.PRICING_ROW);
        Optional<Node> claims = Optional.ofNullable(records.claimsFile())
                .map(file -> builder.add(PortfolioReaderFactory.class, "Claims", beside)
                        .set("file", DataStage.absolute(file))
                        .set("otherColumns", "text"));
        claims.ifPresent(reader -> request.assignments().forEach(assignment -> assignment.applyIfItNames(reader)));
        Node joiner = builder.add(
                        ClaimsJoinerFactory.class,
                        records.isJoined() ? "One row for each policy" : "Claims to policies",
                        new Place(column + 1, Stages.POLICY_ROW),
                        policies)
                .set(ModelKeys.POLICY, records.policyOrNone())
                .set(ModelKeys.CLAIMS, columns.claims())
                .set(ModelKeys.PERIOD, records.period())
                .set("startColumn", exposure.isPresent() ? SharedColumns.COVER_START : records.start())
                .set("endColumn", exposure.isPresent() ? SharedColumns.COVER_END : records.end());
        if (records.isJoined()) {
            joiner.set(ModelKeys.EXPOSURE, exposure.isPresent() ? SharedColumns.EXPOSURE : columns.exposure())
                    .set("policyAmountColumn", columns.amount())
                    .set("policyPerilColumn", records.peril());
        } else {
            builder.connect(
                    claims.map(reader -> reader.output(PortKind.POLICIES).as(PortKind.CLAIMS))
                            .orElseGet(() -> source.output(PortKind.CLAIMS)),
                    joiner);
            joiner.set(ModelKeys.AMOUNT, columns.amount())
                    .set("perilColumn", records.peril())
                    .set("claimPolicyColumn", records.policyOrNone())
                    .set("claimDateColumn", records.claimDate());
        }
        return new Preparation(claims, exposure, Optional.of(joiner));
    }

    /** Returns the node whose policies go on to the model. */
    Node last(Node source) {
        return joiner.or(() -> exposure).orElse(source);
    }

    /** Points a Model Definition to the columns that these nodes add. */
    void nameIn(Node definition, Records records) {
        exposure.ifPresent(node -> definition.set(ModelKeys.EXPOSURE, SharedColumns.EXPOSURE));
        joiner.ifPresent(node -> {
            definition.set(ModelKeys.CLAIMS, SharedColumns.CLAIMS);
            if (!definition.text(ModelKeys.AMOUNT).isEmpty()) {
                definition
                        .set(ModelKeys.AMOUNT, SharedColumns.AMOUNT)
                        .set(ModelKeys.CLAIM_LIST, SharedColumns.CLAIM_LIST);
            }
        });
        String start = exposure.isPresent() ? SharedColumns.COVER_START : records.start();
        definition
                .set(ModelKeys.POLICY, records.policyOrNone())
                .set(ModelKeys.PERIOD, records.period().isEmpty() ? start : records.period());
    }

    /** Tells whether a column that a node names comes from one of these nodes, and so not from the file. */
    boolean supplies(Node user, String column) {
        boolean isJoiner = joiner.filter(user::equals).isPresent();
        boolean isEarned = exposure.filter(node -> !node.equals(user)).isPresent()
                && EarnedExposure.SCHEMA.find(column).isPresent();
        return isEarned
                || (joiner.isPresent()
                        && !isJoiner
                        && exposure.filter(user::equals).isEmpty()
                        && new Schema(ClaimsJoin.columnSpecs(true)).find(column).isPresent());
    }
}
