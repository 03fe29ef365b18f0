package org.terrace.cli.build;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.engine.claims.RepeatedExposure;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.nodes.data.portfolio.FirstRows;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.Workspace;

/** Looks at the first rows of a user's policies for two mistakes that other options would mend, and names those options. */
record PolicyFile(DataStage data, Request.UserFiles files, Schema header, Workspace workspace) {
    private static final int ROWS_LOOKED_AT = 20_000;

    void check() {
        if (!files.columns().exposure().isEmpty() && !Aggregates.areIn(header)) {
            refuseDatesAsExposure(files.columns().exposure());
            if (!files.records().needsJoin()) {
                refuseAJoinByHand(files.columns().exposure(), files.columns().claims());
            }
        }
    }

    private void refuseDatesAsExposure(String exposure) {
        boolean areDates = header.find(exposure).isEmpty()
                ? exposure.contains(",")
                        && Stream.of(exposure.split(",", -1))
                                .allMatch(name -> header.find(name.strip()).isPresent())
                : firstRows(List.of(exposure), List.of(), 1)
                        .map(rows -> rows.rowCount() == 0
                                ? null
                                : rows.column(exposure).text(0))
                        .filter(text -> text.matches("\\d{1,4}[-/.]\\w{1,9}[-/.]\\d{2,4}\\b.*")
                                && !text.matches("\\d{1,3}(\\.\\d{3})+.*"))
                        .isPresent();
        if (areDates) {
            throw new InputException("--exposure takes one column of years at risk, which " + Phrases.quote(exposure)
                    + " is not. For columns of dates, give --start and --end instead.");
        }
    }

    /** Where no policy number is named, a likely one will do. */
    private void refuseAJoinByHand(String exposure, String claims) {
        String named = data.definition().text(ModelKeys.POLICY);
        String policy = named.isEmpty() && files.records().policy() == null
                ? Guesses.likeliest(Guess.POLICY, header.names()).orElse("")
                : named;
        if (Stream.of(policy, exposure, claims)
                .anyMatch(column -> header.find(column).isEmpty())) {
            return;
        }
        String period = Optional.of(data.definition().text(ModelKeys.PERIOD))
                .filter(column -> header.find(column).isPresent())
                .or(() -> Guesses.likeliest("year|period|" + Guess.START, header.names()))
                .orElse("");
        if (firstRows(List.of(policy, period), List.of(exposure, claims), ROWS_LOOKED_AT)
                .filter(rows -> RepeatedExposure.isIn(rows, policy, period, exposure, claims))
                .isPresent()) {
            throw new InputException(
                    files.policies().getFileName() + " seems to have a row for each claim: the numbers that repeat in "
                            + Phrases.quote(policy)
                            + " are those of policies with claims, whose exposure would count more than once."
                            + " To merge such rows, give --policy with that column, and --joined. If the rows are different periods, name their"
                            + " column with --period. If they are different risks, give --policy ''.");
        }
    }

    private Optional<Table> firstRows(List<String> texts, List<String> numbers, int count) {
        Node reader = ReaderColumns.withNoColumns(data.policies()).set("otherColumns", "skip");
        ReaderColumns columns = new ReaderColumns(reader);
        texts.forEach(column -> columns.add(column, false));
        numbers.forEach(column -> columns.add(column, true));
        columns.apply();
        return FirstRows.of(reader.step().parameters(), workspace, count);
    }
}
