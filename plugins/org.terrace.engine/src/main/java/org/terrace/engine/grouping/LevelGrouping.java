package org.terrace.engine.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;

/**
 * Levels in groups, as tables.
 *
 * @param columns what a table of levels gains besides its totals
 */
public record LevelGrouping(List<Column> columns, Table groups, Table candidates) {
    private static final ColumnSpec RATIO = ColumnSpec.number("actual_to_expected");
    private static final ColumnSpec GROUP = ColumnSpec.text("group");
    private static final ColumnSpec LEVELS = ColumnSpec.integer("levels");
    private static final ColumnSpec RELATIVITY = ColumnSpec.number(SharedColumns.RELATIVITY);

    /**
     * What is asked for.
     *
     * @param groups 0 leaves the number to the grouper, up to {@code mostGroups}
     * @param groupColumn the name of the levels' column of groups
     * @param relativityColumn the name of the levels' column of their groups' relativities
     */
    public record Request(Grouper grouper, int groups, int mostGroups, String groupColumn, String relativityColumn) {
        /** Returns the specs of {@link LevelGrouping#columns}. */
        public List<ColumnSpec> columnSpecs() {
            return Stream.concat(
                            Stream.of(RATIO, ColumnSpec.text(groupColumn), ColumnSpec.number(relativityColumn)),
                            grouper.levelColumns().stream())
                    .toList();
        }

        public Schema candidatesSchema() {
            return Schema.of(ColumnSpec.integer(SharedColumns.K), ColumnSpec.integer("chosen"))
                    .with(new Schema(grouper.figures()));
        }
    }

    public static Schema groupsSchema(Target target) {
        return Schema.of(GROUP, LEVELS)
                .with(new Schema(Experience.totalsSpec(target)))
                .with(Schema.of(RATIO, RELATIVITY));
    }

    /** Groups the levels, and names the groups 1 to k from the lowest value that they were grouped on up. */
    public static LevelGrouping of(LevelExperience experience, Request request, Monitor monitor) {
        Grouper.Search search = request.grouper()
                .search(experience.pooled(), Math.max(request.groups(), request.mostGroups()), monitor);
        int choice = choose(search, request.groups(), experience, monitor);
        Grouper.Candidate chosen = search.candidates().get(choice);
        int count = chosen.groups();

        int[] labels = chosen.labels().get();
        Levels pooled = experience.pooled();
        double[] ratios = MathArrays.ebeDivide(
                Experience.sum(pooled.believedTotals(pooled.sums()), labels, count),
                Experience.sum(pooled.sums().weight(), labels, count));
        int ordinary = IntStream.range(0, count)
                .reduce(0, (a, b) -> Math.abs(ratios[b] - 1) < Math.abs(ratios[a] - 1) ? b : a);
        Experience sums = experience.sums();
        TextColumn names = TerritoryNames.column(
                request.groupColumn(),
                Arrays.stream(experience.positions())
                        .map(position -> position < 0 ? ordinary : labels[position])
                        .toArray(),
                pooled.isRaw() ? ratios(sums) : experience.estimates(),
                sums.weight());

        Experience groups = sums.sum(names.codes(), count);
        double[] relativities = new double[count];
        int[] sizes = new int[count];
        for (int level = 0; level < sums.size(); level++) {
            int group = names.codes()[level];
            relativities[group] += sums.weight()[level] * experience.estimates()[level];
            sizes[group] += sums.weight()[level] > 0 ? 1 : 0;
        }
        double balance = Arrays.stream(groups.weight()).sum()
                / Arrays.stream(relativities).sum();
        Arrays.setAll(relativities, group -> balance * relativities[group] / groups.weight()[group]);
        NumberColumn relativity = NumberColumn.of(RELATIVITY, relativities);

        List<Column> columns = new ArrayList<>(List.of(
                NumberColumn.of(RATIO, ratios(sums)),
                names,
                relativity.select(names.codes()).named(request.relativityColumn())));
        chosen.columns().get().forEach(column -> columns.add(column.select(experience.positions())));
        return new LevelGrouping(
                columns,
                Table.of(TextColumn.of(GROUP.name(), names.levels()), NumberColumn.ofIntegers(LEVELS.name(), sizes))
                        .with(groups.totals())
                        .with(NumberColumn.of(RATIO, ratios(groups)), relativity),
                tabulate(search, choice, request));
    }

    private static int choose(Grouper.Search search, int asked, LevelExperience experience, Monitor monitor) {
        List<Grouper.Candidate> candidates = search.candidates();
        if (asked == 0 && search.best() < 0) {
            throw new InputException(search.doubt());
        }
        int choice = asked == 0
                ? search.best()
                : (int) candidates.stream()
                                .filter(candidate -> candidate.groups() <= asked)
                                .count()
                        - 1;
        int made = candidates.get(choice).groups();
        if (experience.pooled().size() == 1 && asked != 1) {
            monitor.warn("Too few levels have enough data to be told apart, so all are in one group." + " Lower "
                    + SettingMention.of("poolBelowClaims") + ", or use a coarser factor.");
        } else if (made < asked) {
            monitor.warn(
                    "Made " + Phrases.count(made, "group") + ", not " + Phrases.amount(asked)
                            + ", because the method has no grouping of that size. The Candidates table lists those that it has.");
        } else if (asked == 0 && !search.doubt().isEmpty()) {
            monitor.warn(search.doubt());
        } else if (asked == 0 && made == 1) {
            monitor.warn("No grouping does better than none, so all levels are in one group. "
                    + (experience.pooled().isRaw() ? whatIsLeft(experience.estimates()) : "")
                    + "To have groups all the same, set " + SettingMention.of("groups") + ".");
        }
        return choice;
    }

    /** The methods judge raw ratios, which can be too noisy to predict although their credibility estimates do. */
    private static String whatIsLeft(double[] estimates) {
        double lowest = StatUtils.min(estimates);
        double highest = StatUtils.max(estimates);
        return highest > lowest
                ? "Yet the levels' credibility estimates run from " + Phrases.amount(lowest) + " to "
                        + Phrases.amount(highest) + ", which groups priced by their relativity would use. "
                : "";
    }

    private static Table tabulate(Grouper.Search search, int choice, Request request) {
        TableBuilder table = new TableBuilder(request.candidatesSchema());
        for (int i = 0; i < search.candidates().size(); i++) {
            Grouper.Candidate candidate = search.candidates().get(i);
            table.addRow(Stream.concat(Stream.of(candidate.groups(), i == choice ? 1 : 0), candidate.figures().stream())
                    .toArray());
        }
        return table.build();
    }

    private static double[] ratios(Experience sums) {
        return IntStream.range(0, sums.size())
                .mapToDouble(i -> sums.total()[i] / sums.weight()[i])
                .toArray();
    }
}
