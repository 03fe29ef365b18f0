package org.terrace.cli.build;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.terrace.cli.workflow.Node;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.follow.ModelKeys;

/**
 * The columns that a user names for a build.
 *
 * @param amount empty if there is none
 * @param bands each banded column's limits, as typed
 */
public record PortfolioColumns(
        String unit,
        String exposure,
        String claims,
        String amount,
        List<String> factors,
        Map<String, String> bands,
        List<String> auxiliaries) {
    /** Gives a Model Definition or a Cell Query the columns that both have settings for. */
    public Node nameIn(Node node) {
        return node.set(ModelKeys.UNIT, unit)
                .set(ModelKeys.EXPOSURE, exposure)
                .set(ModelKeys.CLAIMS, claims)
                .set(ModelKeys.AMOUNT, amount)
                .set(
                        "bands",
                        bands.entrySet().stream()
                                .map(band -> SettingFormat.formatGroup(List.of(band.getKey(), band.getValue())))
                                .collect(Collectors.joining(";")));
    }
}
