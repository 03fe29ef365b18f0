package org.terrace.cli.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.engine.evaluation.Folds;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.RowOrder;

/**
 * How the policies fall into folds: at random, as in Cross Validation, or by a column.
 *
 * @param column empty for random folds
 */
public record FoldPlan(int count, String column, long seed) {
    /** Reads {@code --folds}, which is a number or a column. */
    public static FoldPlan parse(String text, long seed) {
        double count = Numbers.parse(text);
        if (Double.isNaN(count) && !text.isBlank()) {
            return new FoldPlan(0, text.strip(), seed);
        }
        if (!(count >= 2 && count <= Folds.MOST && count == Math.rint(count))) {
            throw new InputException("--folds is " + Phrases.quote(text) + ". Give a whole number from 2 to "
                    + Folds.MOST + ", or the column that names each policy's fold.");
        }
        return new FoldPlan((int) count, "", seed);
    }

    void haveRead(DataStage data) {
        new ReaderColumns(data.policies()).add(column, false).apply();
    }

    Folds draw(MarkedTable policies, Node definition) {
        Table table = policies.table();
        if (!column.isEmpty()) {
            return Folds.byColumn(table, column);
        }
        int[] order = RowOrder.ofPolicies(policies, List.of());
        Folds ordered = Folds.atRandom(
                table.select(order),
                definition.text(ModelKeys.EXPOSURE),
                definition.text(ModelKeys.POLICY),
                count,
                seed);
        int[] ofRow = new int[order.length];
        IntStream.range(0, order.length).forEach(place -> ofRow[order[place]] = ordered.ofRow()[place]);
        return new Folds(ofRow, ordered.names());
    }
}
