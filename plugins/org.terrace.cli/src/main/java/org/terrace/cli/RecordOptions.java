package org.terrace.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.build.Records;
import org.terrace.engine.run.InputException;
import picocli.CommandLine.Option;

/** The options that say how policies and claims are held, where they are not one table with exposure and claims. */
final class RecordOptions {
    @Option(
            names = "--claims-file",
            paramLabel = "FILE",
            description = "The claims, with a row for each. It needs --policy.")
    private @Nullable Path claimsFile;

    @Option(
            names = "--joined",
            description = "The policies were joined to the claims by hand, and have a row for each. It needs --policy.")
    private boolean isJoined;

    @Option(
            names = "--policy",
            paramLabel = "COL",
            description = "The policy's number. Claims join by it, and a policy's rows stay in one sample.")
    private @Nullable String policy;

    @Option(
            names = "--start",
            paramLabel = "COL",
            description = "The date on which a row's cover starts. With --end, it gives the exposure.")
    private String start = "";

    @Option(names = "--end", paramLabel = "COL", description = "The date on which it ends.")
    private String end = "";

    @Option(
            names = "--valuation-date",
            paramLabel = "DATE",
            description = "The date up to which cover has been earned.")
    private @Nullable String valuationDate;

    @Option(
            names = "--period",
            paramLabel = "COL",
            description =
                    "The row's year, for the join and for the territories' stability. Default: the year of --start.")
    private String period = "";

    @Option(
            names = "--claim-date",
            paramLabel = "COL",
            description = "The claim's date, in the claims file. Default: guessed.")
    private String claimDate = "";

    @Option(
            names = "--peril",
            paramLabel = "COL",
            description = "The claim's peril. Each gets its own surfaces and tariff.")
    private String peril = "";

    /** Checks that these options and the columns make up a whole. */
    Records records(PortfolioColumns columns) {
        refuseIf(
                claimsFile != null && isJoined,
                "--joined is for policies that hold their claims. Leave it out, or leave out --claims-file.");
        Records records = new Records(claimsFile, isJoined, policy, start, end, period, claimDate, peril);
        refuseIf(start.isEmpty() != end.isEmpty(), "--start and --end go together. Name both columns.");
        refuseIf(
                columns.exposure().isEmpty() && start.isEmpty(),
                "The exposure is needed. Name its column with --exposure, or the columns of dates with --start and --end.");
        refuseIf(
                columns.claims().isEmpty() && !records.needsJoin(),
                "The claims are needed. Name the column of their number with --claims, or their file with --claims-file.");
        refuseIf(
                records.needsJoin() && (policy == null || policy.isEmpty()),
                "Claims find their policy by its number. Name that column with --policy.");
        refuseIf(
                !peril.isEmpty() && !records.needsJoin(),
                "--peril names a column of the claims. Give their file with --claims-file, or add --joined if the policies have a row for each claim or peril.");
        refuseIf(
                !peril.isEmpty() && columns.amount().isEmpty(),
                "Perils are priced by their cost. Name its column with --amount.");
        refuseIf(
                !claimDate.isEmpty() && claimsFile == null,
                "--claim-date names a column of the claims. Give their file with --claims-file.");
        refuseIf(
                columns.claims().matches("(?i).*\\.(csv|xlsx)(\\.gz)?"),
                "--claims names a column of the policies. For a file of claims, give --claims-file and --policy.");
        return records;
    }

    Optional<String> valuationDate() {
        return Optional.ofNullable(valuationDate);
    }

    private static void refuseIf(boolean isWrong, String message) {
        if (isWrong) {
            throw new InputException(message);
        }
    }
}
